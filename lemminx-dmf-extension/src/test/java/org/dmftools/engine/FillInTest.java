package org.dmftools.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.dmftools.catalog.Language;
import org.dmftools.catalog.Severity;
import org.dmftools.check.FillIn;
import org.dmftools.check.Fix;
import org.dmftools.testing.Doc;
import org.dmftools.testing.FixAudit;
import org.dmftools.testing.Samples;
import org.dmftools.testing.VersionSamples;
import org.junit.jupiter.api.Test;

/** What the fixes of lost parts write, and what they say they leave. */
class FillInTest {
  @Test
  void aFixThatLeavesBlanksSaysSoInBothLanguages() {
    Fix fix =
        Samples.book().without("mods:title").findings().stream()
            .filter(found -> found.severity() == Severity.ERROR)
            .findFirst()
            .orElseThrow()
            .fixes()
            .get(0);
    assertThat(fix.fillIns()).containsExactly(FillIn.VALUES);
    assertThat(fix.title().in(Language.EN)).endsWith("(you then fill in the empty values)");
    assertThat(fix.title().in(Language.CS)).endsWith("(ručně pak doplníte prázdné hodnoty)");
  }

  @Test
  void aLostLogicalMapIsRebuiltUnderTheIdsThatLinksName() {
    Doc doc =
        Samples.set().replaceMatch("\\s*<mets:structMap LABEL=\"Logical.*?</mets:structMap>", "");
    Doc fixed = doc.fixed("element.missing");
    assertThat(fixed.text())
        .contains("ID=\"CHAPTER_0002\" LABEL=\"Založení města\"", "ID=\"SUPPL_0001\"");
    assertThat(FixAudit.faults(fixed)).isEmpty();
  }

  @Test
  void aBlankPartOfANameComesBackFromDublinCore() {
    Doc doc = Samples.book().replaceMatch("(<mods:namePart type=\"family\">)[^<]*", "$1");
    assertThat(doc.fixed("value.blank").text()).isEqualTo(Samples.book().text());
  }

  @Test
  void aLostPageWithoutARecordComesBackWithItsFiles() {
    Doc doc =
        VersionSamples.of("1.1")
            .replaceMatch("\\s*<mets:div ID=\"DIV_P_PAGE_0002\".*?</mets:div>", "");
    assertThat(doc.finding("reference.missing").fixes().get(0).fillIns())
        .contains(FillIn.PAGE_LABEL);
    assertThat(FixAudit.flaws(doc, FixAudit.faults(doc))).isEmpty();
  }

  @Test
  void noBlankGroupIsOfferedForTheFilesOfEveryPage() {
    Doc doc = Samples.book().replaceMatch("\\s*<mets:fileGrp ID=\"TXTGRP\".*?</mets:fileGrp>", "");
    Doc withoutText = Doc.of(doc.text().replaceAll("<mets:fptr FILEID=\"TXT[^>]*>", ""));
    assertThat(withoutText.finding("file.no-ocr").fixes()).isEmpty();
  }
}
