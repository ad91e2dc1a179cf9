package org.dmftools.rule.cpk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.RefusalException;
import org.dmftools.check.Finding;
import org.dmftools.document.DmfDocument;
import org.dmftools.engine.Engine;
import org.dmftools.pack.Delivery;
import org.dmftools.serial.Serials;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CpkRulesTest {
  private static final String ON = "{\"ruleSets\": [\"cpk\"]}";
  private static final String NAME =
      "<mods:namePart type=\"family\">Smyšlená.*?Alena</mods:namePart>";

  private final Doc book = Samples.book().withSettings(ON);
  private final Doc set = Samples.set().withSettings(ON);

  private Doc with(String old, String value) {
    return Doc.of(book.text().replace(">" + old + "<", ">" + value + "<")).withSettings(ON);
  }

  private static List<String> shared(Doc... books) {
    Map<Path, List<Delivery.Identifier>> identifiers = new HashMap<>();
    for (int i = 0; i < books.length; i++) {
      Path file = Path.of("book" + i);
      identifiers.put(file, CpkIdentifierShared.identifiersOf(file, books[i].analysis()));
    }
    Analysis first =
        new Analysis(DmfDocument.parse(books[0].text(), Path.of("book0")), books[0].settings());
    return Engine.check(first.asPartOf(new Delivery(identifiers, Map.of(), Serials.NONE))).stream()
        .map(finding -> finding.span().of(books[0].text()))
        .toList();
  }

  /** The book with another UUID and URN:NBN on its volume. */
  private static Doc anotherVolume(Doc doc) {
    return doc.replaceMatch("(MODS_VOLUME_0001.*?\"uuid\">)....", "$1ffff")
        .replaceMatch("(MODS_VOLUME_0001.*?tst001-)0", "$1z");
  }

  @Test
  void isOffUntilAskedFor() {
    assertThat(Doc.of(with("2019", "[19--]").text()).brief("cpk.")).isEmpty();
    assertThat(shared(Samples.book(), Samples.book())).isEmpty();
    assertThat(book.brief()).isEmpty();
    assertThat(set.brief()).isEmpty();
    assertThatThrownBy(() -> book.withSettings("{\"ruleSets\": [\"x\"]}"))
        .isInstanceOf(RefusalException.class);
    assertThatThrownBy(() -> book.withSettings("{\"ruleSets\": \"cpk\"}"))
        .isInstanceOf(RefusalException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2019                   | [19--]                  | cpk.year
      2019                   | [mezi 1900 a 1910]      |
      Smyšlené nakladatelství | neznámý vydavatel      | cpk.placeholder
      Smyšlené nakladatelství | nakladatel není známý  | cpk.placeholder
      Smyšlené nakladatelství | ???                    | cpk.placeholder
      Smyšlené nakladatelství | [nakladatel není známý] |
      Smyšlené nakladatelství | s.n.]                  |
      Smyšlené nakladatelství | Host :                 |
      Smyšlená               | Neznámá                 |
      zahrady                | Vzorov (Česko ; okres)  |
      zahrady                | zahrady; sady           | cpk.chained-values
      """)
  void judgesValues(String old, String value, String rule) {
    assertThat(
            with(old, value).findings().stream()
                .map(Finding::code)
                .filter(code -> code.startsWith("cpk")))
        .containsExactlyElementsOf(Stream.ofNullable(rule).toList());
  }

  @Test
  void chainedValuesAreSplit() {
    Doc publishers = with("Smyšlené nakladatelství", "Alfa : Beta").fixed("cpk.chained-values");
    assertThat(publishers.text()).contains("<mods:publisher>Alfa<", "<mods:publisher>Beta<");
    assertThat(publishers.brief()).isEmpty();
    Doc places =
        book.replace("\"text\">Vzorov", "\"text\">Vzorov ; Lhota")
            .replace("<dc:coverage>Vzorov", "<dc:coverage>Vzorov ; Lhota");
    assertThat(places.fixed("cpk.chained-values").text())
        .containsPattern("<mods:place>\\s*<mods:placeTerm type=\"text\">Lhota<");
    assertThat(places.fixed("cpk.chained-values").brief()).isEmpty();
  }

  @Test
  void aSecondCcnbIsCancelledWithItsCopy() {
    Doc doc =
        book.replace(
                "<mods:location>",
                "<mods:identifier type=\"ccnb\">cnb999000099</mods:identifier><mods:location>")
            .replace("<dc:source>", "<dc:identifier>ccnb:cnb999000099</dc:identifier><dc:source>");
    assertThat(doc.brief()).containsExactly("warning cpk.identifier-repeated cnb999000099");
    assertThat(doc.fixed("cpk.identifier-repeated").brief()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Alena Smyšlená        | cpk.name-form
      Smyšlená, Alena, Ing. | cpk.name-form
      Neznámý autor         | cpk.placeholder
      Smyšlená, Alena       |
      Homéros               |
      Karel IV.             |
      """)
  void judgesNames(String name, String rule) {
    assertThat(book.replaceMatch(NAME, "<mods:namePart>" + name + "</mods:namePart>").brief("cpk."))
        .isEqualTo(rule == null ? List.of() : List.of("warning " + rule + " " + name));
  }

  @Test
  void aNameIsInverted() {
    Doc doc =
        book.replaceMatch(NAME, "<mods:namePart>Alena Smyšlená</mods:namePart>")
            .fixed("cpk.name-form");
    assertThat(doc.text()).contains("<mods:namePart>Smyšlená, Alena<");
    assertThat(doc.brief()).isEmpty();
  }

  @Test
  void differentBooksMayNotShareAnIdentifier() {
    assertThat(shared(book, set)).isEmpty();
    assertThat(shared(book, anotherVolume(book)))
        .containsExactly("cnb999000001", "978-80-99999-01-6");
  }

  @Test
  void checkingAFolderComparesItsBooks(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("mets_a.xml"), book.text());
    Files.writeString(folder.resolve("mets_b.xml"), anotherVolume(book).text());
    assertThat(Cli.run("check", "--format", "json", "--rule-set", "cpk", folder).out())
        .contains("cpk.identifier-shared");
    assertThat(Cli.run("check", "--format", "json", folder).out())
        .doesNotContain("cpk.identifier-shared");
  }

  @Test
  void volumesOfASetShareAllButTheirOwnIdentity() {
    assertThat(shared(set, anotherVolume(set))).isEmpty();
    assertThat(shared(set, set)).hasSize(2).contains("urn:nbn:cz:tst001-000002");
    assertThat(
            shared(
                set, anotherVolume(set).replace(">Dějiny města Vzorova</mods", ">Jiné dílo</mods")))
        .contains("d95bafc8-f2a4-427b-9cf4-bb99f4bea973", "cnb999000002");
  }
}
