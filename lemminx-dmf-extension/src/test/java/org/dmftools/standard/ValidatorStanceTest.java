package org.dmftools.standard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.Collections;
import java.util.List;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ValidatorStanceTest {
  static List<String> versions() {
    return Families.primary().versions();
  }

  @ParameterizedTest
  @MethodSource("versions")
  void namesOnlyFindingsThatExist(String version) {
    for (String key : Families.primary().at(version).validator().namedFindings()) {
      if (Catalog.findRule(key).isEmpty()) {
        assertThat(Catalog.findRule(key.substring(0, key.lastIndexOf('.')))).as(key).isPresent();
        assertThatCode(() -> new Message(key, Collections.nCopies(10, "")).in(Language.EN))
            .doesNotThrowAnyException();
      }
    }
  }
}
