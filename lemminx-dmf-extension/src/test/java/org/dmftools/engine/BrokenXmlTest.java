package org.dmftools.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.dmftools.document.DmfDocument;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;

/** Whatever the checks make of a damaged file, it never passes. */
class BrokenXmlTest {
  private static final List<String> SLIPS =
      List.of("<", "</", "<x", "<x>", "</x>", "\"", "'", "&", "/>", "<!--", "<?");

  @Test
  void noCheckTakesBackASyntaxFinding() {
    Doc doc = Samples.book().replace(">page</mods:genre>", ">page</mod<mods:xs:genre>");
    assertThat(doc.brief()).containsExactly("error xml.syntax mods:genre");
  }

  @Test
  void aFileThatIsNotWellFormedHasOneSyntaxError() throws IOException {
    Random random = new Random(4);
    int broken = 0;
    for (String sample : Samples.ofEachKind()) {
      for (int round = 0; round < 150; round++) {
        int at = random.nextInt(sample.length());
        String slip = SLIPS.get(random.nextInt(SLIPS.size()));
        Doc doc = Doc.of(sample.substring(0, at) + slip + sample.substring(at));
        DmfDocument document = doc.analysis().document();
        if (document.kind().isJudged() && document.tree().syntaxFault().isPresent()) {
          broken++;
          assertThat(doc.brief("xml.syntax")).as("%s at %d", slip, at).hasSize(1);
        }
      }
    }
    assertThat(broken).isGreaterThan(300);
  }
}
