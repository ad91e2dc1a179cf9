package org.dmftools.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Reference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reports lead with what gets a package returned, and tell a repeated fault once. */
class ForecastReportTest {
  @TempDir Path folder;
  private Pack pack;

  @BeforeEach
  void copy() throws IOException {
    pack = Pack.copyInto(folder);
  }

  private Cli check(String format) {
    return Cli.run("check", "--lang", "en", "--format", format, pack.folder());
  }

  private void dropLineIds() throws IOException {
    for (int page = 1; page <= 4; page++) {
      String alto = Pack.ALTO.replace("0003", "000" + page);
      pack.write(alto, pack.read(alto).replaceAll("(<TextLine) ID=\"[^\"]*\"", "$1"));
    }
  }

  private void emptyAnOptionalElement() throws IOException {
    pack.edit(Pack.METS, "<dc:language>", "<dc:subject/>$0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "html"})
  void rejectionsComeFirstThenTheMainMetsThenThePages(String format) throws IOException {
    dropLineIds();
    pack.edit(Pack.METS, ", 20\\d\\d\"", "\"");
    pack.edit(Pack.AMD, "USE=\"Layout\"", "USE=\"Other\"");
    pack.seal();
    String report = check(format).out();
    assertThat(
            Stream.of("refuses", "LABEL lacks", "lacks the mandatory attribute ID")
                .map(report::indexOf)
                .toList())
        .doesNotContain(-1)
        .isSorted();
  }

  @Test
  void aFaultOfEveryPageIsOneFindingWithOneFixButJsonHasEachFile() throws IOException {
    dropLineIds();
    pack.seal();
    assertThat(check("text").out())
        .containsOnlyOnce("[attribute.missing]")
        .contains("dmf fix --rule attribute.missing");
    assertThat(check("json").findings())
        .hasSizeGreaterThan(1)
        .allMatch(each -> each.get("validator").getAsString().equals("passes"));
    assertThat(Cli.run("fix", "--rule", "attribute.missing", pack.folder()).exitCode()).isZero();
    pack.seal();
    assertThat(pack.findings()).isEmpty();
  }

  @Test
  void aFixThatNeedsThePackageIsMadeByTheCommandThatTheReportNames() throws IOException {
    for (int page = 1; page <= 4; page++) {
      pack.edit(Pack.AMD.replace("0003", "000" + page), "href=\"alto/alto", "href=\"ALTO/ALTO");
    }
    assertThat(check("text").out()).contains("dmf fix --rule package.path");
    assertThat(Cli.run("fix", "--rule", "package.path", pack.folder()).exitCode()).isZero();
    assertThat(pack.findings()).isEmpty();
  }

  @Test
  void aPackageWithoutErrorsIsNotCalledCleanWhenItWillBeReturned() throws IOException {
    emptyAnOptionalElement();
    pack.seal();
    Cli html = check("html");
    assertThat(html.exitCode()).isZero();
    assertThat(html.out())
        .contains("expected to reject something", "sigla register")
        .doesNotContain("The check found no errors.");
  }

  @Test
  void theHtmlReportHasItsDateAndShadesAFormerSpellingAsItsSuccessor() throws IOException {
    Pattern shades = Pattern.compile("<ol class=\"pages\">.*?</ol>", Pattern.DOTALL);
    String before = shades.matcher(check("html").out()).results().findFirst().orElseThrow().group();
    pack.write(Pack.METS, pack.read(Pack.METS).replace("\"titlePage\"", "\"TitlePage\""));
    String html = check("html").out();
    assertThat(html).containsPattern("<time datetime=\"\\d{4}-\\d\\d-\\d\\d\"");
    assertThat(classesIn(shades.matcher(html).results().findFirst().orElseThrow().group()))
        .isEqualTo(classesIn(before))
        .hasSize(4);
  }

  private static List<String> classesIn(String pages) {
    return Pattern.compile("<li[^>]* class=\"([\\w-]+)")
        .matcher(pages)
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  @Test
  void theReportOnARealPackageFitsOnTwoScreens() {
    String report = Cli.run("check", Reference.resolve("corpus/komplexni-validator/mon-1.2")).out();
    assertThat(report.lines().count()).isBetween(10L, 80L);
  }
}
