package org.dmftools.rule.validator;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.dmftools.catalog.Forecast;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Finding;
import org.dmftools.edit.Edit;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The demands listed here were read from the validator's profiles, apart from our rule data. */
class PeriodicalDemandsTest {
  private static final String LANGUAGE =
      " language language/languageTerm= language/languageTerm/@type= language/languageTerm/@authority";
  private static final String RECORD = " recordInfo recordInfo/recordCreationDate";
  private static final String ENCODING = " recordInfo/recordCreationDate/@encoding=";
  private static final String EVERY = "@ID= genre= identifier identifier/@type= ";

  /** By section: what it must have. A closing {@code =} marks a value of a fixed form. */
  private static final Map<String, String> ALWAYS =
      Map.ofEntries(
          Map.entry(
              "MODSMD_TITLE",
              EVERY
                  + "titleInfo titleInfo/title originInfo originInfo/dateIssued originInfo/issuance= physicalDescription physicalDescription/form"
                  + LANGUAGE
                  + RECORD
                  + ENCODING),
          Map.entry("MODSMD_VOLUME", EVERY + "titleInfo originInfo originInfo/dateIssued"),
          Map.entry("MODSMD_ISSUE", EVERY + "titleInfo titleInfo/title" + LANGUAGE),
          Map.entry(
              "MODSMD_SUPPL",
              EVERY
                  + "titleInfo titleInfo/title physicalDescription physicalDescription/form"
                  + LANGUAGE),
          Map.entry(
              "MODSMD_ART", EVERY + "titleInfo titleInfo/title language/languageTerm=" + RECORD),
          Map.entry("DCMD_TITLE", "title type= date language format identifier="),
          Map.entry("DCMD_VOLUME", "type= date identifier="),
          Map.entry("DCMD_ISSUE", "title type= language= identifier="),
          Map.entry("DCMD_SUPPL", "title type= language= format identifier="),
          Map.entry("DCMD_ART", "title type= identifier="));

  private static final Map<String, String> OLDEST =
      Map.of(
          "MODSMD_TITLE",
              "classification classification/@authority location/shelfLocator location/physicalLocation/@authority=",
          "MODSMD_VOLUME", "originInfo/dateIssued=",
          "MODSMD_ISSUE", "titleInfo/partNumber genre/@type=",
          "MODSMD_SUPPL", "classification originInfo/dateIssued=",
          "MODSMD_ART", "subject/topic",
          "DCMD_TITLE", "subject format= language=",
          "DCMD_SUPPL", "date subject",
          "DCMD_ART", "language=");

  private static final Map<String, String> NEWEST =
      Map.of(
          "MODSMD_TITLE",
          "@version= identifier= originInfo/agent/namePart originInfo/agent/role originInfo/agent/role/roleTerm= physicalDescription/form/@authority= recordInfo/descriptionStandard=",
          "MODSMD_VOLUME",
          "@version=",
          "MODSMD_SUPPL",
          "genre/@type=" + RECORD + ENCODING,
          "MODSMD_ART",
          "part/@type= recordInfo/recordCreationDate=" + ENCODING,
          "MODSMD_PAGE",
          EVERY + "@version= genre/@type= part/@type= part/extent/@unit= part/extent/start",
          "DCMD_PAGE",
          "type= identifier=");

  private static Doc in(String version) {
    return Samples.issue().withSettings("{\"versions\": {\"periodical\": \"" + version + "\"}}");
  }

  private static Doc oldest() {
    return Samples.load("periodical/oldest")
        .withSettings("{\"versions\": {\"periodical\": \"1.4\"}}");
  }

  static Stream<Arguments> demands() {
    return Stream.of(
        Arguments.of("1.4", ALWAYS),
        Arguments.of("1.4", OLDEST),
        Arguments.of("2.2", ALWAYS),
        Arguments.of("2.2", NEWEST));
  }

  @ParameterizedTest(name = "{0} [{index}]")
  @MethodSource("demands")
  void whatIsDeletedOrSpoiltIsARejectedError(String version, Map<String, String> demands) {
    Doc clean = version.equals("1.4") ? oldest() : in(version);
    assertThat(errors(clean)).isEmpty();
    List<String> passed = new ArrayList<>();
    demands.forEach(
        (section, paths) -> {
          for (String path : Splitter.on(' ').omitEmptyStrings().split(paths)) {
            for (List<Edit> change :
                changes(find(clean, section, path.replace("=", "")), path.endsWith("="))) {
              if (errors(clean.edited(change)).stream().noneMatch(Finding::isRejected)) {
                passed.add(section + " " + path + " -> " + change.get(0).replacement());
              }
            }
          }
        });
    assertThat(passed).isEmpty();
  }

  @Test
  void whatOnlyProArcDemandsIsAWarning() {
    Doc untyped = in("2.2").replace("<mods:genre type=\"normal\">", "<mods:genre>");
    assertThat(untyped.finding("attribute.missing").severity()).isEqualTo(Severity.WARNING);
    assertThat(untyped.finding("attribute.missing").clause()).isEqualTo("ProArc");
    assertThat(errors(in("2.1").replace("<mods:genre type=\"normal\">", "<mods:genre>")))
        .hasSize(1);
  }

  @Test
  void theEditionsOfOneDayAreNumberedWithoutEnd() {
    assertThat(in("2.2").replace("\"normal\"", "\"sequence_12\"").brief("val")).isEmpty();
    assertThat(errors(in("2.2").replace("\"normal\"", "\"sequence_x\""))).hasSize(1);
  }

  @Test
  void anIssnIsAnErrorOnlyWhereTheValidatorRefusesIt() {
    assertThat(oldest().replace(">9999-2019<", ">9999-2018<").brief("identifier."))
        .containsExactly("warning identifier.issn 9999-2018");
    assertThat(in("2.2").replace(">9999-2027<", ">9999-2028<").brief("identifier."))
        .containsExactly("error identifier.issn 9999-2028");
    assertThat(in("2.2").replace(">9999-2027<", ">ISSN 99992027<").fixed("identifier.issn").text())
        .contains("\"issn\">9999-2027<");
  }

  @Test
  void aVersionWithoutAProfileHasTheErrorsOfBothNeighboursAndNoForecast() {
    Doc between = oldest().withSettings("{\"versions\": {\"periodical\": \"1.5\"}}");
    assertThat(errors(between)).isEmpty();
    assertThat(errors(between.without("mods:issuance")))
        .extracting(Finding::validator)
        .containsExactly(Forecast.UNKNOWN);
  }

  @Test
  void aRecordHasTheSameErrorOutsideItsMets() {
    Doc issue = in("2.2");
    String record =
        find(issue, "MODSMD_ISSUE", "")
            .nearestElement()
            .span()
            .of(issue.text())
            .replace("<mods:mods ", "<mods:mods xmlns:mods=\"" + Namespaces.MODS + "\" ");
    Doc alone = new Doc(record, issue.settings());
    assertThat(errors(alone)).isEmpty();
    assertThat(errors(alone.without("mods:language")))
        .extracting(Finding::code)
        .containsExactly("element.missing");
  }

  private static List<Finding> errors(Doc doc) {
    return doc.findings().stream().filter(each -> each.severity() == Severity.ERROR).toList();
  }

  private static XmlValue find(Doc doc, String section, String path) {
    XmlElement element =
        doc.root().children("dmdSec").stream()
            .filter(each -> each.get("ID").equals(section + "_0001"))
            .findFirst()
            .orElseThrow()
            .first("mdWrap", "xmlData")
            .children()
            .get(0);
    for (String step : Splitter.on('/').omitEmptyStrings().split(path)) {
      if (step.startsWith("@")) {
        return Objects.requireNonNull(element.attribute(step.substring(1)), path);
      }
      element =
          element.children().stream()
              .filter(each -> each.name().equals(step))
              .findFirst()
              .orElseThrow(() -> new AssertionError(section + " has no " + path));
    }
    return element;
  }

  /** An element is deleted with its namesakes, any of which would meet the demand. */
  private static List<List<Edit>> changes(XmlValue node, boolean ofFixedForm) {
    Stream<Span> whole =
        node instanceof XmlAttribute attribute
            ? Stream.of(attribute.span())
            : node.nearestElement().parent().children().stream()
                .filter(each -> each.name().equals(node.nearestElement().name()))
                .map(XmlElement::span);
    List<List<Edit>> changes = new ArrayList<>();
    changes.add(whole.map(span -> new Edit(span, "")).toList());
    if (node instanceof XmlElement element ? element.children().isEmpty() : ofFixedForm) {
      changes.add(List.of(new Edit(node.valueSpan(), "")));
    }
    if (ofFixedForm) {
      changes.add(List.of(new Edit(node.valueSpan(), "zzz")));
    }
    return changes;
  }
}
