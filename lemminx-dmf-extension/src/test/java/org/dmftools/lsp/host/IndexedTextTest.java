package org.dmftools.lsp.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dmftools.xml.LineIndex;
import org.eclipse.lemminx.commons.TextDocument;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;

class IndexedTextTest {
  private static final List<String> PIECES =
      List.of("", "a", "žl", "\n", "\r\n", "\r", "x\ny", "<b>\r\n</b>");

  @Property(tries = 2000, seed = "7")
  void anySequenceOfChangesGivesTheTextThatTheEditorHas(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    String text = IntStream.range(0, 12).mapToObj(i -> piece(random)).collect(Collectors.joining());
    if (random.nextInt(100) == 0) {
      // Around the border of two pieces.
      text = "w".repeat(32_760) + text + "w".repeat(40_000);
    }
    TextDocument document =
        new IndexedText(
            new TextDocumentItem("a.xml", "xml", 1, text),
            (unused, check) -> null,
            (before, replaced, after) ->
                assertThat(after.text())
                    .startsWith(before.substring(0, replaced.start()))
                    .endsWith(before.substring(replaced.end())));
    for (int round = 0; round < 3; round++) {
      List<TextDocumentContentChangeEvent> changes = new ArrayList<>();
      for (int i = random.nextInt(5); i >= 0; i--) {
        LineIndex lines = new LineIndex(text);
        int line = random.nextInt(lines.line(text.length()) + 2);
        Position start = new Position(line, random.nextInt(4));
        Position end =
            new Position(line + random.nextInt(2), start.getCharacter() + random.nextInt(3));
        String inserted = piece(random);
        changes.add(new TextDocumentContentChangeEvent(new Range(start, end), inserted));
        text =
            text.substring(0, lines.offset(start.getLine(), start.getCharacter()))
                + inserted
                + text.substring(lines.offset(end.getLine(), end.getCharacter()));
      }
      document.update(changes);
      assertThat(document.getText()).isEqualTo(text);
      assertSameLines(document, new TextDocument(text, "a.xml"), random.nextInt(text.length() + 1));
    }
  }

  private static void assertSameLines(TextDocument ours, TextDocument lemminx, int offset)
      throws Exception {
    lemminx.setIncremental(true);
    Position position = lemminx.positionAt(offset);
    int line = position.getLine();
    assertThat(ours.positionAt(offset)).isEqualTo(position);
    assertThat(ours.lineOffsetAt(offset)).isEqualTo(lemminx.lineOffsetAt(offset));
    assertThat(ours.lineText(line)).isEqualTo(lemminx.lineText(line));
    if (line < lemminx.positionAt(lemminx.getText().length()).getLine()) {
      assertThat(ours.lineDelimiter(line)).isEqualTo(lemminx.lineDelimiter(line));
    }
    if (position.getCharacter() <= Math.min(100, lemminx.lineText(line).length())) {
      Pattern word = Pattern.compile("\\w+");
      assertThat(ours.offsetAt(position)).isEqualTo(offset);
      assertThat(ours.getWordRangeAt(offset, word)).isEqualTo(lemminx.getWordRangeAt(offset, word));
    }
  }

  private static String piece(Random random) {
    return PIECES.get(random.nextInt(PIECES.size()));
  }
}
