package org.dmftools.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dmftools.catalog.Severity;
import org.dmftools.document.CataloguingRules;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.document.Page;
import org.dmftools.standard.Families;
import org.dmftools.standard.Standard;
import org.dmftools.standard.Versions;
import org.dmftools.testing.Doc;
import org.dmftools.xml.XmlElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class NewMetsTest {
  private static final String PACKAGE = "tst001-000009";
  private static final Map<String, String> VALUES =
      Map.ofEntries(
          Map.entry("title", "Lípy & <duby>"),
          Map.entry("partNumber", "2"),
          Map.entry("year", "2011"),
          Map.entry("place", "Lhota"),
          Map.entry("publisher", "Lípa"),
          Map.entry("language", "cze"),
          Map.entry("carrier", "svazek"),
          Map.entry("creator", "XXX001"),
          Map.entry("sigla", "XXX001"),
          Map.entry("shelf", "A 1"),
          Map.entry("urnnbn", "urn:nbn:cz:" + PACKAGE));

  static Stream<Arguments> versionsAndRules() {
    return Families.primary().versions().stream()
        .flatMap(
            version ->
                Stream.of(CataloguingRules.values()).map(rules -> Arguments.of(version, rules)));
  }

  private static Template template(String version, String kind, CataloguingRules rules) {
    Standard standard = Families.primary().at(version);
    return Template.of(
            standard, standard.levels().kind(kind).orElseThrow(), rules, Unknowns.LEFT_EMPTY)
        .with(VALUES);
  }

  private static Doc book(Template owner, List<NewRecord> shared) {
    List<String> types = List.of("titlePage", "normalPage", "map", "normalPage");
    List<NewMets.Scan> scans = new ArrayList<>();
    for (int number = 1; number <= types.size(); number++) {
      Map<FileRole, FileFacts> files = new EnumMap<>(FileRole.class);
      for (FileRole role : FileRole.values()) {
        files.put(
            role,
            FileFacts.unmeasured(FileEntries.path(role, PACKAGE, number))
                .measured("1", "0".repeat(32)));
      }
      scans.add(
          new NewMets.Scan(Integer.toString(number), types.get(number - 1), number == 1, files));
    }
    return Doc.of(new NewMets(owner, shared, scans).text("\n"))
        .withSettings("{\"version\": \"" + owner.standard().version() + "\"}");
  }

  private static List<String> errors(Doc book) {
    return book.findings().stream()
        .filter(finding -> finding.severity() == Severity.ERROR)
        .map(book::brief)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("versionsAndRules")
  void aBookFromNothingIsWholeAndHasNoError(String version, CataloguingRules rules) {
    Doc book = book(template(version, "single-volume", rules), List.of());
    Mets mets = book.analysis().document().mainMets();

    assertThat(errors(book)).isEmpty();
    assertThat(book.brief())
        .noneMatch(
            finding -> finding.matches("\\w+ (id|reference|section|file|structure|link|dc)\\..*"));
    assertThat(mets.records()).hasSize(Versions.isBefore(version, "1.3") ? 1 : 5);
    assertThat(mets.records()).allMatch(record -> record.dc() != null);
    assertThat(mets.files()).hasSize(20);
    assertThat(mets.pages()).extracting(Page::label).containsExactly("1", "2", "3", "4");
    assertThat(mets.logicalDivs())
        .extracting(div -> div.get("LABEL"))
        .containsExactly(VALUES.get("title"), VALUES.get("title"));
    assertThat(mets.links()).hasSize(4);
  }

  @ParameterizedTest
  @MethodSource("versionsAndRules")
  void aVolumeOfASetComesWithItsTitle(String version, CataloguingRules rules) {
    NewRecord title =
        NewRecord.of(template(version, "title", rules).with(Map.of("title", "Stromy")), 1);
    Doc book = book(template(version, "set-volume", rules), List.of(title));
    XmlElement top = book.analysis().document().mainMets().logicalDivs().get(0);

    assertThat(errors(book)).isEmpty();
    assertThat(top.get("LABEL")).isEqualTo("Stromy");
    assertThat(top.get("DMDID")).isEqualTo(title.sectionId());
  }

  @Test
  void onlyABookOfTextIsTakenToHavePagesOfText() {
    assertThat(resources("single-volume")).containsExactly("text", "text", "cartographic", "text");
    assertThat(resources("map")).containsExactly("", "", "cartographic", "");
  }

  private static List<String> resources(String kind) {
    return book(template("2.1", kind, CataloguingRules.RDA), List.of())
        .analysis()
        .document()
        .mainMets()
        .pages()
        .stream()
        .map(page -> page.record().mods().valueAt("typeOfResource"))
        .toList();
  }

  @Test
  void aValueThatIsNotGivenIsLeftEmptyAndReported() {
    Standard standard = Families.primary().byDefault();
    Doc book =
        book(
            Template.of(
                standard,
                standard.levels().pageOwner().plainKind(),
                CataloguingRules.RDA,
                Unknowns.LEFT_EMPTY),
            List.of());

    assertThat(book.text()).contains("<mods:title></mods:title>");
    assertThat(errors(book)).anyMatch(finding -> finding.contains("mods:title"));
  }
}
