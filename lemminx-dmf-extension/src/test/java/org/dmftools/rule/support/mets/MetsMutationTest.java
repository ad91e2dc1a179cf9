package org.dmftools.rule.support.mets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.dmftools.testing.Slips;
import org.junit.jupiter.api.Test;

class MetsMutationTest {
  private static final long SEED = 1;
  private static final int TRIED = 60;

  @Test
  void aDamagedIdOrReferenceGivesExactlyOneFinding() {
    Doc doc = Samples.set();
    List<Slips.Slip> slips =
        Slips.of(doc, SEED).stream()
            .filter(slip -> slip.place().matches(".*(@FILEID|@xlink:(from|to)|(file|div/div)/@ID)"))
            .filter(slip -> slip.kind() != Slips.Kind.COPY)
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(slips, new Random(SEED));
    List<String> faults = new ArrayList<>();
    for (Slips.Slip slip : slips.subList(0, TRIED)) {
      List<String> findings = doc.edited(slip.edits()).brief();
      if (findings.size() != 1) {
        faults.add(slip + " " + findings);
      }
    }
    assertThat(faults).isEmpty();
  }
}
