package org.dmftools.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.dmftools.check.Fix;
import org.dmftools.standard.Families;
import org.dmftools.testing.Comments;
import org.dmftools.testing.Doc;
import org.dmftools.testing.FixAudit;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Samples;
import org.dmftools.testing.Slips;
import org.dmftools.testing.VersionSamples;
import org.dmftools.upgrade.Upgrade;
import org.dmftools.xml.Namespaces;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No fix and no upgrade loses a comment or a processing instruction. The places are seeded. */
class CommentPropertiesTest {
  private static final int SLIPS_TOGETHER = 25;
  private static final int SEEDS = 12;

  @ParameterizedTest
  @MethodSource("org.dmftools.engine.SlipPropertiesTest#samples")
  void everyFixOfSlipsKeepsThem(Doc clean) {
    int fixes = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      List<Slips.Slip> slips = Slips.distinct(Slips.of(clean, seed)).subList(0, SLIPS_TOGETHER);
      fixes += assertEveryFixKeepsThem(Comments.sprinkled(Slips.together(clean, slips), seed));
    }
    assertThat(fixes).isGreaterThan(SEEDS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"faulty/errors", "faulty/warnings-only"})
  void everyFixOfTheFaultyBooksKeepsThem(String folder) {
    Doc doc = Samples.load(folder).withSettings("{\"severity\": \"hint\"}");
    assertThat(assertEveryFixKeepsThem(Comments.sprinkled(doc, 1))).isPositive();
  }

  static List<String> versions() {
    return Families.primary().versions();
  }

  @ParameterizedTest
  @MethodSource("versions")
  void anUpgradeKeepsThem(String version) {
    Doc doc = Comments.sprinkled(VersionSamples.of(version), 1);
    Upgrade result = Upgrade.of(doc.analysis(), "2.3", () -> {});
    assertThat(Comments.in(result.document().text())).isEqualTo(Comments.in(doc.text()));
    assertThat(result.errors())
        .isEqualTo(Upgrade.of(VersionSamples.of(version).analysis(), "2.3", () -> {}).errors());
  }

  @Test
  void respellingTheVersionInInfoKeepsThem() throws IOException {
    String info = Samples.packaged(Pack.INFO).text();
    Doc doc = Comments.sprinkled(Doc.of(info.replace("metadataversion>", "metadataVersion>")), 1);
    String text = Upgrade.of(doc.analysis(), "2.3", () -> {}).document().text();
    assertThat(text).contains("<metadataversion>");
    assertThat(Comments.in(text)).isEqualTo(Comments.in(doc.text()));
  }

  @Test
  void anEtAlMovesAsItIsWritten() {
    String etal = "<n:etal lang=\"cze\">a <!-- sic -->kol.</n:etal>";
    Doc doc =
        Samples.book()
            .replaceMatch(
                "<mods:name (.*?)</mods:name>",
                "<mods:name xmlns:n=\"" + Namespaces.MODS + "\" $1" + etal + "</mods:name>");
    Doc fixed = doc.fixed("element.forbidden");
    assertThat(fixed.text()).containsOnlyOnce(etal);
    assertThat(FixAudit.faults(fixed)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/>", "><!-- mapa --></Illustration>"})
  void aGraphicIsComposedInPlace(String end) throws IOException {
    Doc doc =
        Samples.packaged(Pack.ALTO)
            .replace(
                "</PrintSpace>",
                "<Illustration ID='I1' HPOS='1' VPOS='1' WIDTH='9' HEIGHT='9'"
                    + end
                    + "</PrintSpace>");
    Doc fixed = doc.fixed("alto.graphics");
    assertThat(fixed.text().contains("<!-- mapa -->")).isEqualTo(end.contains("mapa"));
    assertThat(FixAudit.faults(fixed)).isEmpty();
  }

  private static int assertEveryFixKeepsThem(Doc doc) {
    List<String> comments = Comments.in(doc.text());
    List<Fix> fixes =
        Engine.check(doc.analysis()).stream().flatMap(found -> found.fixes().stream()).toList();
    for (Fix fix : fixes) {
      Doc fixed = doc.edited(fix.edits().get());
      assertThat(Comments.in(fixed.text())).as("%s", fix.title()).isEqualTo(comments);
      assertThat(fixed.analysis().document().tree().syntaxFault()).as("%s", fix.title()).isEmpty();
    }
    return fixes.size();
  }
}
