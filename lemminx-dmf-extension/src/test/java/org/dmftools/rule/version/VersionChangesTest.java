package org.dmftools.rule.version;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.Typing;
import org.dmftools.build.DublinCore;
import org.dmftools.check.Finding;
import org.dmftools.standard.Families;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Samples;
import org.dmftools.testing.VersionSamples;
import org.dmftools.xml.XmlElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What each version changed: one edit of a clean book, judged on both sides of the change. */
class VersionChangesTest {
  static List<String> versions() {
    return Families.primary().versions();
  }

  private static List<String> ranks(String version, Doc doc) {
    return VersionSamples.under(version, doc).findings().stream()
        .map(finding -> finding.severity().id() + " " + finding.code())
        .distinct()
        .toList();
  }

  /** What an edit adds to the findings that a document has under a version anyway. */
  private static String added(String version, Doc before, Doc after) {
    List<String> found = new ArrayList<>(VersionSamples.under(version, after).brief());
    VersionSamples.under(version, before).brief().forEach(found::remove);
    return found.stream()
        .map(brief -> brief.replaceFirst("^(\\S+ \\S+).*", "$1"))
        .distinct()
        .collect(Collectors.joining(", "));
  }

  @ParameterizedTest
  @MethodSource("versions")
  void theSampleIsSilent(String version) {
    assertThat(VersionSamples.of(version).brief()).isEmpty();
    assertThat(
            Cli.run("check", "--format", "json", Samples.WORKSPACE.resolve("versions/" + version))
                .out())
        .contains("DMF " + version + " ·", "podle nastavení");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.1   | 1.1.1 | book | TYPE="titlePage" | TYPE="TitlePage" | | warning value.former
          1.1.1 | 1.1.2 | mets | (OTHERMDTYPE="CopyrightMD" MIMETYPE=)"text/xml" | $1"text/html" | | warning value.not-allowed
          1.1.1 | 1.1.2 | alto | (<preProcessingStep>.*?)<processingSoftware>.*?</processingSoftware> | $1 | error element.missing | warning element.missing
          1.1.2 | 1.1.3 | book | model:monograph | monograph | warning dc.model | error dc.model
          1.1.3 | 1.2   | set  | "MODS_CHAP_0001" | "MODS_CHAPTER_0001" | | error id.form
          1.1.3 | 1.2   | book | <mods:descriptionStandard>.*?Standard> | '' | | info element.if-available
          1.1.3 | 1.2   | alto | <sourceImageInformation>.*?</sourceImageInformation> | '' | error element.missing |
          1.1.3 | 1.2   | alto | (<preProcessingStep>.*?)<processingSoftware>.*?</processingSoftware> | $1 | warning element.missing |
          1.2   | 1.3   | amd  | >PRONOM< | >UDFR< | | error value.not-allowed
          1.2   | 1.3   | amd  | >PRONOM< | >GDFR< | | error value.not-allowed
          1.2   | 1.3   | book | <mods:role>.*?</mods:role> | '' | error element.missing | info element.if-available
          1.2   | 1.3   | book | <mods:role> | <mods:nameIdentifier>x</mods:nameIdentifier>$0 | error schema.element |
          1.3   | 1.3.1 | set  | <mods:genre type="\\w+">page</mods:genre> | '' | | error element.missing
          1.3.1 | 1.3.2 | book | "normalPage"(.*?)"normalPage"(.*?)"normalPage" | "Index"$1"Index"$2"Index" | | warning value.former
          1.3.2 | 1.4   | book | ' unit="pages"' | '' | | error attribute.missing
          1.3.2 | 1.4   | set  | (MODS_VOLUME.*?recordChangeDate) encoding="iso8601" | $1 | | warning attribute.missing
          1.4   | 2.0   | set  | "pageNumber">(\\s*<mods:number) | "page number">$1 | | warning value.former
          1.4   | 2.0   | set  | <mods:recordInfo>.*?</mods:recordInfo> | '' | | error element.missing
          1.4   | 2.0   | set  | (MODS_VOLUME.*?<mods:issuance>)[^<]* | $1single unit | | error value.not-allowed
          2.0   | 2.1   | book | <mods:descriptionStandard>.*?Standard> | '' | info element.if-available, warning validator.missing | error element.missing
          2.0   | 2.1   | set  | (MODS_SUPPL.*?)<mods:recordInfo>.*?</mods:recordInfo> | $1 | | error element.missing
          2.0   | 2.1   | info | "md5" | "MD5" | | warning value.former
          2.1   | 2.2   | set  | genre type="preface" | genre type="table of content" | | warning value.former
          2.1   | 2.2   | set  | genre type="preface" | genre type="debate" | | warning value.former
          2.1   | 2.2   | info | titleid type="isbn">[^<]* | titleid type="ismn">979-0-2600-0043-8 | error value.not-allowed |
          2.2   | 2.3   | book | "normalPage"(.*?)"normalPage"(.*?)"normalPage" | "flyLeaf"$1"flyLeaf"$2"flyLeaf" | | warning value.former
          2.2   | 2.3   | book | ' MDTYPEVERSION="3.8"' | '' | | warning attribute.missing
          2.2   | 2.3   | info | <validation.*?</validation> | '' | error element.missing | info element.if-available
          2.2   | 2.3   | alto | ns-v2# | ns-v3# | warning version.alto |
          """)
  void changed(
      String earlier,
      String later,
      String sample,
      String regex,
      String replacement,
      String then,
      String since)
      throws IOException {
    Doc before =
        switch (sample) {
          case "set" -> Samples.set();
          case "mets" -> Samples.packaged(Pack.METS);
          case "info" -> Samples.packaged(Pack.INFO);
          case "amd" -> Samples.packaged(Pack.AMD);
          case "alto" -> Samples.packaged(Pack.ALTO);
          default -> VersionSamples.undeclared(earlier);
        };
    Doc after = before.replaceMatch(regex, replacement);
    assertThat(added(earlier, before, after)).as(earlier).isEqualTo(Objects.toString(then, ""));
    assertThat(added(later, before, after)).as(later).isEqualTo(Objects.toString(since, ""));
  }

  @Test
  void pageRecordsAreMandatoryFrom14() {
    Doc book = VersionSamples.undeclared("1.2");
    assertThat(ranks("1.3.2", book)).noneMatch(rank -> rank.startsWith("error"));
    assertThat(ranks("1.4", book)).contains("error page.record-missing");
  }

  @Test
  void theRdaAddendumBindsOnlyRecordsThatDeclareRda() {
    Doc book =
        VersionSamples.undeclared("1.1.3")
            .replaceMatch("<mods:form authority=\"rdacarrier.*?</mods:form>", "");
    assertThat(ranks("1.1.3", book)).contains("error element.missing");
    assertThat(ranks("1.1.3", book.without("mods:descriptionStandard")))
        .doesNotContain("error element.missing");
    assertThat(ranks("1.2", book.without("mods:descriptionStandard")))
        .contains("error element.missing");
  }

  @Test
  void formerValuesHaveFixes() {
    Doc set =
        VersionSamples.under(
            "2.2",
            Samples.set().replace("genre type=\"preface\"", "genre type=\"table of content\""));
    Finding finding =
        set.findings().stream()
            .filter(f -> set.brief(f).endsWith("table of content"))
            .findFirst()
            .orElseThrow();
    assertThat(set.edited(finding.fixes().get(0).edits().get()).text())
        .contains("genre type=\"tableOfContents\"");
    assertThat(
            VersionSamples.under("2.0", VersionSamples.undeclared("1.4"))
                .fixed("value.former")
                .text())
        .contains("\"pageNumber\"");
  }

  @ParameterizedTest
  @CsvSource({"2.2", "2.3"})
  void aPublisherBecomesAnAgent(String version) {
    Doc clean = VersionSamples.of(version);
    Doc book =
        clean.replaceMatch(
            "<mods:agent>.*?</mods:agent>",
            "<mods:publisher>Smyšlené nakladatelství</mods:publisher>");
    assertThat(book.brief()).containsExactly("warning version.publisher mods:publisher");
    assertThat(book.fixed("version.publisher").text()).isEqualTo(clean.text());
  }

  @ParameterizedTest
  @CsvSource({
    "eventType='production', producer",
    "eventType='distribution', distributor",
    "eventType='manufacture', manufacturer",
    "transliteration='printer', manufacturer",
    "eventType='copyright',"
  })
  void theRoleFollowsTheEvent(String attribute, String role) {
    Doc fixed =
        VersionSamples.of("2.3")
            .replace(
                "<mods:language>",
                "<mods:originInfo "
                    + attribute
                    + "><mods:publisher xml:lang='cs'>A &amp; B</mods:publisher></mods:originInfo><mods:language>")
            .fixed("version.publisher");
    XmlElement agent =
        fixed.analysis().document().records().get(0).mods().all("originInfo", "agent").get(1);
    assertThat(agent.valueAt("namePart")).isEqualTo("A & B");
    assertThat(agent.get("xml:lang")).isEqualTo("cs");
    assertThat(agent.valueAt("role", "roleTerm")).isEqualTo(Objects.toString(role, ""));
    assertThat(fixed.brief("schema")).isEmpty();
  }

  @Test
  void dublinCoreTakesThePublisherFromTheAgent() {
    Doc book = VersionSamples.of("2.3").without("dc:publisher");
    assertThat(book.fixed("dc.incomplete").text())
        .contains("<dc:publisher>Smyšlené nakladatelství<");
    Analysis analysis = book.analysis();
    assertThat(
            DublinCore.element(analysis.document().records().get(0), analysis.standard())
                .child("publisher")
                .text())
        .isEqualTo("Smyšlené nakladatelství");
  }

  @Test
  void completionAndHoverFollowTheVersion() {
    Typing old =
        Typing.in(VersionSamples.of("2.1").replace("<mods:edition>", "<‸\n<mods:edition>"));
    Typing current =
        Typing.in(VersionSamples.of("2.3").replace("<mods:edition>", "<‸\n<mods:edition>"));
    assertThat(old.labels()).contains("mods:publisher").doesNotContain("mods:agent");
    assertThat(current.labels()).contains("mods:agent").doesNotContain("mods:publisher");
    assertThat(Typing.in(VersionSamples.of("2.3").replace("<mods:agent>", "<mods:ag‸ent>")).hover())
        .contains("vlastní agent", "DMF v2.2");
  }
}
