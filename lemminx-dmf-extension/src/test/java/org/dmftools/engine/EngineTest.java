package org.dmftools.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.XmlDoctypeText;
import org.dmftools.check.Check;
import org.dmftools.check.Finding;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.testing.AdHocCheck;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Samples;
import org.dmftools.xml.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EngineTest {
  private final Doc book = Samples.book();

  @Test
  void foreignXmlGetsNothing() {
    assertThat(Doc.of("<project><name/></project>").brief()).isEmpty();
    assertThat(
            Doc.of("<mets xmlns='http://www.loc.gov/METS/' TYPE='text'><dmdSec ID='d1'/></mets>")
                .brief())
        .isEmpty();
    assertThat(
            Doc.of("<mods xmlns='http://www.loc.gov/mods/v3'><genre>novel</genre></mods>").brief())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"electronic_monograph", "Sound recording"})
  void anotherStandardGetsOneLine(String type) {
    assertThat(book.replace("TYPE=\"Monograph\"", "TYPE=\"" + type + "\"").brief())
        .containsExactly("info document.out-of-scope mets:mets");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      </mods:title>    | ''                     | <mods:title> is not closed
      <mods:titleInfo> | <mods:titleInfo><mods:su | The tag is unfinished
      </mods:title>    | ' & syn</mods:title>'  | &amp;
      </mods:title>    | &nbsp;</mods:title>    | not predefined
      <mods:titleInfo> | <mods:titleInfo lang=cs> | straight quotes
      <mods:titleInfo> | <mods:titleInfo x:a="b"> | prefix
      <?xml            | ' <?xml'               | must come first
      """)
  void brokenXmlIsOneFindingThatNamesTheCause(String right, String wrong, String cause) {
    Doc broken = book.replace(right, wrong);
    assertThat(broken.findings()).hasSize(1);
    assertThat(broken.message("xml.syntax")).contains(cause);
  }

  @Property(seed = "2", tries = 60)
  void aCutOffFileIsOneFinding(@ForAll Random random) {
    int start = book.text().indexOf("<mets:metsHdr");
    String cut =
        book.text().substring(0, start + random.nextInt(book.text().strip().length() - start - 1));
    assertThat(Doc.of(cut).findings()).extracting(Finding::code).containsExactly("xml.syntax");
  }

  @Test
  void intactRecordsAreStillJudgedWhileAnotherIsHalfTyped() {
    Doc typing =
        book.replace("<mods:titleInfo>", "<mods:titleInfo><mods:")
            .replace(">page</mods:genre>", ">Page</mods:genre>");
    assertThat(typing.findings())
        .extracting(Finding::code)
        .containsExactly("xml.syntax", "value.not-allowed");
  }

  @Test
  void entitiesAreNeverExpanded() {
    Doc doctype =
        book.replace(
            "<mets:mets", "<!DOCTYPE mets [<!ENTITY a SYSTEM \"secret.txt\">]>\n<mets:mets");
    assertThat(doctype.brief()).containsExactly("warning xml.doctype <!DOCTYPE");
    assertThat(doctype.replace("</mods:title>", "&a;</mods:title>").message("xml.syntax"))
        .contains("no DTD is read");
  }

  @Test
  void nestingBeyondTheLimitIsRefused() {
    assertThat(book.replace("<mods:titleInfo>", "<a>".repeat(50_000)).findings())
        .extracting(Finding::code)
        .containsExactly("xml.limit");
  }

  @Test
  void aCheckRunsOnlyOnItsKindsOfFile() {
    List<Check> ofAlto =
        List.of(
            new AdHocCheck(
                Scope.of(DocumentKind.ALTO),
                context -> context.report(Span.at(0), XmlDoctypeText.ignored())));

    assertThat(Engine.check(Samples.packaged(Pack.ALTO).analysis(), ofAlto, () -> {})).hasSize(1);
    assertThat(Engine.check(book.analysis(), ofAlto, () -> {})).isEmpty();
  }

  @Test
  void aCheckThatThrowsWhileItsNotesAreWeighedIsReported() {
    Check failing =
        AdHocCheck.of(
            context ->
                context.withUnreported(
                    List.of(Span.at(0)),
                    Prior::in,
                    (later, left) -> {
                      throw new IllegalStateException("broken");
                    }));

    assertThat(Engine.check(book.analysis(), List.of(failing), () -> {}))
        .extracting(Finding::code)
        .containsExactly("internal.failure");
  }

  @Test
  void aCheckThatThrowsIsReported() {
    Check failing =
        AdHocCheck.of(
            context -> {
              throw new IllegalStateException("broken");
            });
    assertThat(Engine.check(book.analysis(), List.of(failing), () -> {}))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.severity()).isEqualTo(Severity.ERROR);
              assertThat(finding.message().in(Language.EN)).contains("incomplete", "broken");
            });
  }
}
