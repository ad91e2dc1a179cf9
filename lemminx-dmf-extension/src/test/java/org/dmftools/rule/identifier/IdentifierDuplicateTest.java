package org.dmftools.rule.identifier;

import static org.assertj.core.api.Assertions.assertThat;

import org.dmftools.check.Finding;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.Uuids;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;

class IdentifierDuplicateTest {
  @Test
  void aSharedValueThatIsNoUuidIsOnlyMalformed() {
    Doc set = Samples.set();
    String text = set.text();
    for (ModsRecord record : set.analysis().document().records().subList(0, 2)) {
      text = text.replace(Uuids.bare(record.identifiers("uuid").get(0).value()), "123");
    }

    assertThat(Doc.of(text).findings())
        .extracting(Finding::code)
        .containsExactly("identifier.uuid", "identifier.uuid");
  }
}
