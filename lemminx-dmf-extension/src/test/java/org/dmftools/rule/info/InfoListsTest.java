package org.dmftools.rule.info;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dmftools.testing.Pack.ID;
import static org.dmftools.testing.Pack.IMAGE;
import static org.dmftools.testing.Pack.INFO;
import static org.dmftools.testing.Pack.METS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dmftools.edit.Edit;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The identifiers and the paths that info.xml lists. */
class InfoListsTest {
  private static final String UUID =
      "<titleid type=\"uuid\">cd613e30-d8f1-4adf-91b7-584a2265b1f5</titleid>";

  private Pack pack;

  @BeforeEach
  void copy(@TempDir Path temporary) throws IOException {
    pack = Pack.copyInto(temporary);
  }

  private void fixOnlyFinding(String finding) throws IOException {
    assertThat(ofInfo()).containsExactly(finding);
    pack.write(
        INFO, Edit.apply(pack.read(INFO), pack.live(INFO).get(0).fixes().get(0).edits().get()));
    assertThat(ofInfo()).isEmpty();
  }

  /** The validator has its own objection to a second ISBN in the main METS. */
  private List<String> ofInfo() {
    return pack.findings().stream().filter(finding -> finding.startsWith("info")).toList();
  }

  private void addIsbn(String attributes) throws IOException {
    pack.edit(
        METS,
        "<mods:identifier type=\"isbn\">[^>]*>",
        "$0<mods:identifier type=\"isbn\"" + attributes + ">978-80-99999-01-6</mods:identifier>");
    if (attributes.isEmpty()) {
      pack.edit(METS, "<dc:source>", "<dc:identifier>isbn:978-80-99999-01-6</dc:identifier>$0");
    }
    pack.seal();
  }

  @Test
  void aSecondIsbnIsANotice() throws IOException {
    addIsbn("");
    fixOnlyFinding("info info info.titleid");
  }

  @Test
  void twoUnlistedIsbnsAreOneWarningWithOneFix() throws IOException {
    addIsbn("");
    pack.edit(INFO, "<titleid type=\"isbn\">[^>]*>", "");
    fixOnlyFinding("info warning info.titleid");
  }

  @Test
  void aCancelledIsbnIsNotAskedFor() throws IOException {
    addIsbn(" invalid=\"yes\"");
    assertThat(pack.findings()).isEmpty();
  }

  @Test
  void aUuidIsSpareOnlyBesideOthersAndOnlyInSomeVersions() {
    Doc beside = Samples.packaged(INFO).replace("<collection>", UUID + "<collection>");
    assertThat(beside.brief()).singleElement().asString().startsWith("info info.spare-uuid");
    assertThat(beside.fixed("info.spare-uuid").brief()).isEmpty();
    assertThat(beside.replaceMatch("<titleid.*</titleid>", UUID).brief()).isEmpty();
    assertThat(beside.replace(">2.1<", ">2.3<").brief("info.")).isEmpty();
    assertThat(beside.replace(">2.1<", ">1.4<").brief("info.")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"<item>", "<item>./"})
  void itemsWithoutTheirSlashAreOneWarning(String start) throws IOException {
    String clean = pack.read(INFO);
    pack.write(INFO, clean.replace("<item>/", start));
    fixOnlyFinding("info warning info.itemlist");
    assertThat(pack.read(INFO)).isEqualTo(clean);
  }

  @Test
  void aBackslashWillDo() throws IOException {
    pack.edit(INFO, "<item>/alto/", "<item>\\\\alto\\\\");
    assertThat(pack.findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"mcx_, name.form", "mc-, validator.layout", "mc, validator.layout"})
  void aPrefixHasNoFurtherLetters(String prefix, String rule) throws IOException {
    pack.rename(IMAGE, "mastercopy/" + prefix + ID + "_0003.jp2");
    pack.seal();
    assertThat(pack.findings()).containsExactly("info warning " + rule);
  }
}
