package org.dmftools.diff;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.PatchFailedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.dmftools.edit.Edit;
import org.dmftools.xml.Span;
import org.junit.jupiter.api.Test;

class LinePatchTest {
  @Test
  void theDiffOfAnyEditsLeadsToTheEditedText() throws PatchFailedException {
    Random random = new Random(7);
    for (int round = 0; round < 500; round++) {
      String text = words(random, 60) + "\n";
      List<Edit> edits = new ArrayList<>();
      for (int at = random.nextInt(9); at < text.length() - 3; at += random.nextInt(25)) {
        int end = at + random.nextInt(3);
        edits.add(new Edit(new Span(at, end), words(random, 5)));
        at = end;
      }
      List<String> diff = UnifiedDiff.of("a", text, edits).lines().toList();
      assertThat(UnifiedDiffUtils.parseUnifiedDiff(diff).applyTo(text.lines().toList()))
          .isEqualTo(Edit.apply(text, edits).lines().toList());
    }
  }

  @Test
  void itReadsLikeTheDiffOfTheTexts() {
    List<Edit> edits = List.of(Edit.insert(1, "\nnew"), new Edit(new Span(4, 5), "C"));
    assertThat(UnifiedDiff.of("a", "a\nb\nc", edits))
        .isEqualTo(UnifiedDiff.of("a", "a\nb\nc", "a\nnew\nb\nC"));
  }

  private static String words(Random random, int longest) {
    return random
        .ints(random.nextInt(longest), 0, 3)
        .mapToObj(List.of("a", "b", "\n")::get)
        .collect(Collectors.joining());
  }
}
