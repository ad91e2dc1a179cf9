package org.dmftools.rule.schema;

import static org.assertj.core.api.Assertions.assertThat;

import org.dmftools.catalog.Forecast;
import org.dmftools.catalog.Severity;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a schema refuses is an error, even where a table only warns of it. */
class SchemaOverrulesTest {
  @Test
  void anEmptyRoleIsAnErrorThatTheValidatorRejects() {
    Doc doc = Samples.book().replaceMatch("(?s)<mods:role>.*?</mods:role>", "<mods:role/>");

    assertThat(doc.findings())
        .singleElement()
        .matches(each -> each.severity() == Severity.ERROR && each.isRejected());
  }

  @ParameterizedTest
  @CsvSource({
    ">text</mods:typeOfResource>, '> text\n</mods:typeOfResource>'",
    "\"personal\", '\"personal \"'"
  })
  void spaceAroundAListedValueIsRemoved(String right, String padded) {
    Doc doc = Samples.book().replace(right, padded);

    assertThat(doc.brief()).singleElement().asString().startsWith("error schema.value");
    assertThat(doc.fixed("schema.value").text()).isEqualTo(Samples.book().text());
  }

  @Test
  void spaceInAnElementThatMustBeEmptyIsRemoved() {
    Doc doc = Samples.packaged(Pack.ALTO).replaceMatch("(<SP [^>]*)/>", "$1>\n</SP>");

    assertThat(doc.brief()).containsExactly("error schema.value SP");
    assertThat(doc.fixed("schema.value").brief()).isEmpty();
  }

  @Test
  void theValidatorDoesNotHoldTheMetsToItsSchema() {
    Doc doc = Samples.book().replace("<mets:fileSec", "<mets:fileSec COLOUR=\"red\"");

    assertThat(doc.finding("schema.attribute").validator()).isEqualTo(Forecast.PASSES);
  }
}
