package org.dmftools.assist.snippet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.assist.Suggestion;
import org.dmftools.assist.Typing;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Severity;
import org.dmftools.document.DocumentKind;
import org.dmftools.standard.Families;
import org.dmftools.standard.FamilyVersion;
import org.dmftools.testing.Books;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SnippetsTest {
  private static final Pattern STOP =
      Pattern.compile("\\$\\{(\\d+)(?::([^}]*)|\\|([^,|]*)[^}]*)?}");
  private static final Map<String, String> ANSWERS =
      Map.of(
          "rok",
          "2011",
          "rok vydání",
          "2011",
          "sigla",
          "XXX001",
          "tvůrce záznamu",
          "XXX001",
          "URN:NBN",
          "urn:nbn:cz:tst001-000009",
          "název balíčku",
          "tst001-000009");
  private static final Map<String, String> OF_PERIODICALS =
      Map.of(
          "číslo",
          "5",
          "číslo ročníku",
          "3",
          "datum vydání",
          "01.05.2011",
          "roky vydávání",
          "2009-2020");

  private static final Set<String> PROMPTS = prompts();

  /** The DMF keeps that attribute for the code of a country. */
  private static final List<String> PLACE_WITHOUT_AUTHORITY =
      Stream.of("mapa", "grafika")
          .map(
              kind ->
                  "Záznam MODS a DC: "
                      + kind
                      + " (AACR2): The Library's validator demands the attribute authority on"
                      + " <placeTerm>. Add it.")
          .toList();

  private static final String AFTER_SECTIONS = "(?=\\s*<mets:fileSec>)";

  private static List<Suggestion> snippets(Typing typing) {
    return typing.completions().items().stream()
        .filter(item -> item.kind() == Suggestion.Kind.SNIPPET)
        .toList();
  }

  private static List<String> labels(Doc marked) {
    return snippets(Typing.in(marked)).stream().map(Suggestion::label).toList();
  }

  /** Accepts a snippet as an editor would, and answers each hint as a person would. */
  private static Doc filledIn(Typing typing, Suggestion snippet) {
    return filledIn(typing, snippet, SnippetsTest::answer);
  }

  private static String answer(String prompt) {
    String usual = OF_PERIODICALS.getOrDefault(prompt, "Lípa");
    return PROMPTS.contains(prompt) ? ANSWERS.getOrDefault(prompt, usual) : prompt;
  }

  /** The hints in the snippets' sources. Any other text in a tab stop is a likely value. */
  private static Set<String> prompts() {
    try (Stream<Path> files = Files.walk(Path.of("../snippets"))) {
      Set<String> prompts = new HashSet<>();
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Pattern.compile("\\{\\w+\\?([^}]*)}")
            .matcher(Files.readString(file))
            .results()
            .forEach(hint -> prompts.add(hint.group(1)));
      }
      return prompts;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Doc filledIn(Typing typing, Suggestion snippet, UnaryOperator<String> answer) {
    Map<String, String> typed = new HashMap<>();
    String text =
        STOP.matcher(snippet.insertion().snippet())
            .replaceAll(
                stop ->
                    typed.computeIfAbsent(
                        stop.group(1),
                        unused ->
                            stop.group(2) == null ? stop.group(3) : answer.apply(stop.group(2))));
    Doc doc = typing.accept(snippet, text);
    return new Doc(
        doc.text()
            .replace("LABEL=\"\"", "LABEL=\"Lípa\"")
            .replace("to=\"\"", "to=\"DIV_P_PAGE_0002\"")
            .replace("SIZE=\"\"", "SIZE=\"1\"")
            .replace("CHECKSUM=\"\"", "CHECKSUM=\"" + "0".repeat(32) + "\""),
        doc.settings());
  }

  /** What the standard or the Library's validator refuses. */
  private static List<String> errors(Doc doc) {
    return doc.findings().stream()
        .filter(finding -> finding.severity() == Severity.ERROR || finding.isRejected())
        .map(finding -> finding.message().in(Language.EN))
        .toList();
  }

  private static void assertAllSound(Doc marked, int count) {
    Typing typing = Typing.in(marked);
    assertThat(snippets(typing)).hasSize(count);
    Map<String, List<String>> faults = new LinkedHashMap<>();
    snippets(typing)
        .forEach(snippet -> faults.put(snippet.label(), errors(filledIn(typing, snippet))));
    faults.values().removeIf(List::isEmpty);
    assertThat(faults).isEmpty();
  }

  private static Doc withoutRecord(Doc doc, String level) {
    return doc.replaceMatch(
        "<mets:dmdSec ID=\"MODSMD_" + level + ".*?</mets:dmdSec>.*?</mets:dmdSec>", "‸");
  }

  static List<String> periodicalVersions() {
    return FamilyVersion.familyNamed("periodical").versions();
  }

  @ParameterizedTest
  @MethodSource("periodicalVersions")
  void aNewIssueOrSupplementOfAVolumeHasNoErrorInAnyVersion(String version) {
    Typing typing =
        Typing.in(
            Doc.of("‸").withSettings("{\"versions\": {\"periodical\": \"" + version + "\"}}"));
    List<Suggestion> offered =
        snippets(typing).stream().filter(snippet -> snippet.label().contains("periodika")).toList();
    assertThat(offered).hasSize(4);
    for (Suggestion snippet : offered) {
      Doc doc = filledIn(typing, snippet);
      assertThat(doc.analysis().summary()).startsWith("DMF pro periodika " + version);
      assertThat(errors(doc)).isEmpty();
      assertThat(doc.brief()).noneMatch(finding -> finding.startsWith("warning"));
    }
  }

  @Test
  void anIssueTakesAnArticleAPictureASupplementOrAPage() {
    assertAllSound(Samples.issue().replaceMatch(AFTER_SECTIONS, "\n  <‸"), 5);
  }

  static List<String> versions() {
    return Families.primary().versions();
  }

  @ParameterizedTest
  @MethodSource("versions")
  void aNewFileHasNoErrorInAnyVersion(String version) {
    Typing typing = Typing.in(Doc.of("‸").withSettings("{\"version\": \"" + version + "\"}"));
    assertThat(snippets(typing))
        .isNotEmpty()
        .allSatisfy(
            snippet -> {
              Doc doc = filledIn(typing, snippet);
              assertThat(doc.analysis().document().kind()).isEqualTo(DocumentKind.MAIN_METS);
              assertThat(errors(doc)).isEmpty();
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n‸\n", "<‸", "me‸", "<?xml version=\"1.0\"?>\r\n<mets‸"})
  void aNewFileMayBeBegun(String text) {
    assertAllSound(Doc.of(text), 6);
  }

  @Test
  void aNewFileAsksOnlyWhatAPersonKnows() {
    Map<String, String> stops = new LinkedHashMap<>();
    STOP.matcher(snippets(Typing.in(Doc.of("‸"))).get(0).insertion().snippet())
        .results()
        .forEach(
            stop ->
                stops.putIfAbsent(
                    stop.group(1), stop.group(2) == null ? stop.group(3) : stop.group(2)));

    assertThat(stops.values())
        .containsExactly(
            "název",
            "rok",
            "tvůrce záznamu",
            "sigla",
            "příjmení",
            "křestní jméno",
            "místo",
            "jméno nebo název",
            "cze",
            "svazek",
            "URN:NBN",
            "signatura",
            "normalPage",
            "[1a]",
            "název balíčku");
  }

  @Test
  void sealingFillsWhatANewFileLeavesEmpty(@TempDir Path folder) throws IOException {
    Pack pack = Pack.copyInto(folder);
    Typing typing = Typing.in(Doc.of("‸"));
    String typed =
        STOP.matcher(
                snippets(typing)
                    .get(0)
                    .insertion()
                    .snippet()
                    .replace("${15}", Pack.ID)
                    .replace("${15:název balíčku}", Pack.ID))
            .replaceAll("x");
    pack.write(Pack.METS, typed);

    pack.seal();

    assertThat(typed).contains("SIZE=\"\"", "CHECKSUM=\"\"");
    assertThat(Doc.of(typed).message("value.empty")).contains("Sealing the package");
    assertThat(pack.read(Pack.METS)).doesNotContain("=\"\"");
  }

  @Test
  void pagesAndPartsComeWithTheirDivsAndLinks() {
    assertAllSound(Samples.set().replaceMatch(AFTER_SECTIONS, "\n  <‸"), 5);
  }

  @Test
  void aTitleMendsASetWithoutOne() {
    Typing typing =
        Typing.in(
            withoutRecord(Samples.set(), "TITLE").replace(" DMDID=\"MODSMD_TITLE_0001\"", ""));
    assertThat(snippets(typing))
        .filteredOn(snippet -> snippet.insertion().plain().contains("MODS_TITLE_0001"))
        .hasSize(2)
        .allSatisfy(snippet -> assertThat(errors(filledIn(typing, snippet))).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"clean/single-volume-rda", "clean/set-aacr"})
  void everyKindOfVolumeMendsABookWithoutOne(String sample) {
    Typing typing =
        Typing.in(
            withoutRecord(Samples.load(sample), "VOLUME")
                .replaceMatch(" DMDID=\"MODSMD_VOLUME_0001\"", "")
                .replaceMatch(" DMDID=\"MODSMD_VOLUME_0001\"", ""));
    assertThat(snippets(typing))
        .filteredOn(snippet -> snippet.insertion().plain().contains("MODS_VOLUME_0001"))
        .hasSize(8);
    assertThat(refusedVolumes(typing)).isEqualTo(PLACE_WITHOUT_AUTHORITY);
  }

  @ParameterizedTest
  @MethodSource("versions")
  void aNewVolumeIsRefusedOnlyWhereTheValidatorContradictsTheStandard(String version) {
    Typing typing =
        Typing.in(
            withoutRecord(ofVersion(version), "VOLUME")
                .replaceMatch(" DMDID=\"MODSMD_VOLUME_0001\"", "")
                .replaceMatch(" DMDID=\"MODSMD_VOLUME_0001\"", ""));

    assertThat(refusedVolumes(typing))
        .isEqualTo(
            switch (version) {
              case "1.3", "1.3.1" ->
                  List.of(
                      "Záznam MODS a DC: hudebnina (AACR2): The Library's validator demands the"
                          + " attribute type on <form>. Add it.");
              case "2.0" -> PLACE_WITHOUT_AUTHORITY.subList(0, 1);
              case "2.1", "2.2" -> PLACE_WITHOUT_AUTHORITY;
              default -> List.of();
            });
  }

  private static List<String> refusedVolumes(Typing typing) {
    return snippets(typing).stream()
        .filter(snippet -> snippet.insertion().plain().contains("MODS_VOLUME_0001"))
        .flatMap(
            snippet ->
                errors(filledIn(typing, snippet)).stream()
                    .map(error -> snippet.label() + ": " + error))
        .toList();
  }

  @Test
  void aPageWithoutARecordGetsOneThatAgreesWithIt() {
    Typing typing = Typing.in(withoutRecord(Samples.book(), "PAGE_0002"));
    Suggestion page = typing.item("Záznam MODS a DC: strana");
    assertThat(page.elsewhere()).isEmpty();
    assertThat(page.insertion().plain()).contains("MODSMD_PAGE_0002", ">[1b]<");
    assertThat(filledIn(typing, page).brief()).isEmpty();
  }

  @Test
  void namesAndEventsFollowTheCataloguingRules() {
    assertAllSound(Samples.book().replace("</mods:originInfo>", "</mods:originInfo>\n‸"), 8);
    assertAllSound(Samples.set().replace("</mods:originInfo>", "</mods:originInfo>\n‸"), 5);
  }

  @Test
  void eachStandardNoteIsOfferedUntilItIsThere() {
    assertAllSound(
        Samples.book().replace("</mods:physicalDescription>", "‸</mods:physicalDescription>"), 5);
    assertThat(
            labels(
                Samples.book()
                    .replace(
                        "</mods:physicalDescription>",
                        "<mods:note>nekonzistence v paginaci</mods:note>‸</mods:physicalDescription>")))
        .hasSize(4)
        .doesNotContain("Poznámka: nekonzistence v paginaci");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"</mets:fileSec>", "<mods:titleInfo>", ">page</mods:genre>", "<oai_dc:dc>"})
  void noneIsOfferedWhereItDoesNotFit(String before) {
    assertThat(labels(Samples.book().replace(before, before + "<‸"))).isEmpty();
  }

  @Test
  void theDocumentsPrefixesAreUsed() {
    Doc renamed =
        Doc.of(
            Samples.book()
                .replaceMatch(AFTER_SECTIONS, "\n  ‸")
                .text()
                .replace("mods:", "m:")
                .replace("xmlns:mods", "xmlns:m"));
    assertThat(Typing.in(renamed).item("Záznam MODS a DC: kapitola").insertion().plain())
        .contains("<m:title>")
        .doesNotContain("mods:", "xmlns");
  }

  private static Doc ofVersion(String version) {
    return Samples.load("versions/" + version).withSettings("{\"version\": \"" + version + "\"}");
  }

  @ParameterizedTest
  @CsvSource({
    "1.1, 0, 1, 0",
    "1.2, 0, 1, 0",
    "1.3, 1, 2, 0",
    "2.0, 1, 2, 0",
    "2.1, 1, 2, 2",
    "2.3, 1, 2, 2"
  })
  void aRecordIsOfferedFromTheVersionThatBroughtIt(
      String version, int pages, int supplements, int graphics) {
    List<String> offered = labels(withoutRecord(ofVersion(version), "VOLUME"));
    assertThat(offered).filteredOn(label -> label.contains("strana")).hasSize(pages);
    assertThat(offered).filteredOn(label -> label.contains("příloha")).hasSize(supplements);
    assertThat(offered).filteredOn(label -> label.contains("grafi")).hasSize(graphics);
  }

  @ParameterizedTest
  @CsvSource({"1.1, false", "1.2, false", "1.3, true", "2.1, true"})
  void aNewFileHasAPageRecordOnlyWhereTheVersionDoes(String version, boolean expected) {
    Typing typing = Typing.in(Doc.of("‸").withSettings("{\"version\": \"" + version + "\"}"));
    assertThat(snippets(typing))
        .filteredOn(snippet -> !snippet.label().contains("periodika"))
        .extracting(snippet -> snippet.insertion().plain().contains("MODSMD_PAGE"))
        .containsExactly(expected, expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.3", "1.3.1", "1.3.2", "1.4", "2.0", "2.1", "2.2", "2.3"})
  void aNewPageDrawsNoFindingWhetherTheVersionIsStatedOrGuessed(String version) {
    Doc stated = ofVersion(version);
    Doc guessed = Doc.of(stated.text());
    Doc bare = Books.withoutPageRecords(stated);
    Map<String, List<String>> drawn = new LinkedHashMap<>();
    Map.of(
            "stated",
            stated,
            "guessed",
            guessed,
            "bare, stated",
            new Doc(bare.text(), stated.settings()),
            "bare, guessed",
            Doc.of(bare.text()))
        .forEach((name, book) -> drawn.put(name, drawnByANewPage(book)));
    drawn.values().removeIf(List::isEmpty);
    assertThat(drawn).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1.4, '\"pageNumber\"', '\"page number\"'",
    "1.3.2, ' unit=\"pages\"', ''",
    "1.3, '<mods:genre type=\"\\w+\">(page|reprePage)</mods:genre>', ''"
  })
  void aNewPageKeepsTheOldWayThatTheVersionIsKnownBy(String version, String regex, String oldWay) {
    String text =
        ofVersion(version)
            .text()
            .replaceAll(regex, oldWay)
            .replaceAll("LASTMODDATE=\"\\d{4}", "LASTMODDATE=\"2022");
    Typing typing = Typing.in(Doc.of(text).replaceMatch(AFTER_SECTIONS, "\n  <‸"));
    Doc longer = filledIn(typing, typing.item("Záznam MODS a DC: strana"));
    assertThat(Doc.of(text).analysis().standard().version()).isEqualTo(version);
    assertThat(longer.analysis().standard().version()).isEqualTo(version);
    assertThat(longer.brief()).isEqualTo(Doc.of(text).brief());
  }

  @ParameterizedTest
  @MethodSource("versions")
  void everyRecordOfferedHasNoErrorInAnyVersion(String version) {
    Typing typing = Typing.in(ofVersion(version).replaceMatch(AFTER_SECTIONS, "\n  <‸"));
    assertThat(snippets(typing))
        .isNotEmpty()
        // A title makes a set of the book, whose volume then needs more.
        .filteredOn(snippet -> !snippet.insertion().plain().contains("MODS_TITLE"))
        .allSatisfy(
            snippet -> assertThat(errors(filledIn(typing, snippet))).as(snippet.label()).isEmpty());
  }

  private static List<String> drawnByANewPage(Doc book) {
    Typing typing = Typing.in(book.replaceMatch(AFTER_SECTIONS, "\n  <‸"));
    List<String> before = book.brief();
    return snippets(typing).stream()
        .filter(snippet -> snippet.label().endsWith("strana"))
        .flatMap(snippet -> filledIn(typing, snippet).brief().stream())
        .filter(finding -> !before.contains(finding))
        .toList();
  }

  static Stream<Doc> placesOfSnippets() {
    Doc later = Doc.of("‸").withSettings("{\"version\": \"2.3\"}");
    return Stream.of(
        Doc.of("‸"),
        later,
        withoutRecord(Samples.set(), "VOLUME"),
        withoutRecord(Samples.set(), "TITLE"),
        Samples.book().replaceMatch(AFTER_SECTIONS, "‸"),
        Samples.book().replace("<mods:language>", "‸<mods:language>"),
        Samples.book().replace("</mods:physicalDescription>", "‸</mods:physicalDescription>"));
  }

  @ParameterizedTest
  @MethodSource("placesOfSnippets")
  void eachSkippedPromptIsOneErrorWhereverItStands(Doc marked) {
    Typing typing = Typing.in(marked);
    assertThat(snippets(typing)).isNotEmpty();
    for (Suggestion snippet : snippets(typing)) {
      Doc counted = filledIn(typing, snippet, prompt -> PROMPTS.contains(prompt) ? "§" : prompt);
      long places = Pattern.compile("§[^<\"]*").matcher(counted.text()).results().count();
      Doc skipped = filledIn(typing, snippet, prompt -> prompt);
      assertThat(errors(skipped))
          .as(snippet.label())
          .hasSize(errors(filledIn(typing, snippet)).size() + (int) places);
    }
  }

  @Test
  void aPromptsWordIsDataAnywhereElse() {
    Doc doc =
        Samples.book()
            .replace(
                "<mods:language>",
                "<mods:subject><mods:topic>příjmení</mods:topic></mods:subject><mods:language>")
            .replaceMatch("<mods:title>[^<]*", "<mods:title>Název");
    assertThat(doc.brief("value.placeholder")).isEmpty();
  }
}
