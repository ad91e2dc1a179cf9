package org.dmftools.diff;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class UnifiedDiffTest {
  @Test
  void aDiffKeepsLineEndsAndMarksAMissingOne() {
    assertThat(UnifiedDiff.of("a", "x\r\ny", "x\r\nz\n"))
        .isEqualTo("--- a\n+++ a\n@@ -1,2 +1,2 @@\n x\r\n-y\n\\ No newline at end of file\n+z\n");
    assertThat(UnifiedDiff.of("a", "x", "x")).isEmpty();
  }
}
