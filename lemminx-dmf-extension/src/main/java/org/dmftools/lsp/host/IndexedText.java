package org.dmftools.lsp.host;

import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.dmftools.xml.LineIndex;
import org.eclipse.lemminx.commons.BadLocationException;
import org.eclipse.lemminx.commons.ModelTextDocument;
import org.eclipse.lemminx.commons.TextDocument;
import org.eclipse.lemminx.dom.DOMDocument;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.jspecify.annotations.Nullable;

/** A text for LemMinX that is changed by {@link TextChanges}, and so takes its lines from there. */
class IndexedText extends ModelTextDocument<DOMDocument> {
  private static final int LONGEST_WORD = 1000;

  private final TextChanges changes;

  IndexedText(
      TextDocumentItem item,
      BiFunction<TextDocument, CancelChecker, DOMDocument> parser,
      TextListener listener) {
    super(item, parser);
    changes = new TextChanges(item.getText(), listener);
  }

  @Override
  public void update(List<TextDocumentContentChangeEvent> events) {
    changes.apply(events);
    setText(changes.lines().text());
  }

  @Override
  public Position positionAt(int offset) throws BadLocationException {
    LineIndex lines = changes.lines();
    if (offset < 0 || offset > lines.text().length()) {
      throw new BadLocationException("No such offset: " + offset);
    }
    return new Position(lines.line(offset), lines.column(offset));
  }

  @Override
  public int offsetAt(Position position) {
    return changes.lines().offset(position.getLine(), position.getCharacter());
  }

  @Override
  public int lineOffsetAt(int offset) throws BadLocationException {
    return offset - positionAt(offset).getCharacter();
  }

  @Override
  public String lineText(int line) {
    LineIndex lines = changes.lines();
    return lines.text().substring(lines.offset(line, 0), lines.offset(line, Integer.MAX_VALUE));
  }

  /** The last line has the first one's. */
  @Override
  public String lineDelimiter(int line) {
    LineIndex lines = changes.lines();
    String own =
        lines.text().substring(lines.offset(line, Integer.MAX_VALUE), lines.offset(line + 1, 0));
    return !own.isEmpty() ? own : line == 0 ? System.lineSeparator() : lineDelimiter(0);
  }

  @Override
  public @Nullable Range getWordRangeAt(int offset, Pattern word) {
    try {
      Position end = positionAt(offset);
      int length = Math.min(LONGEST_WORD, end.getCharacter());
      Range within =
          new TextDocument(getText().substring(offset - length, offset), getUri())
              .getWordRangeAt(length, word);
      int start = end.getCharacter() - length + within.getStart().getCharacter();
      return new Range(new Position(end.getLine(), start), end);
    } catch (BadLocationException e) {
      return null;
    }
  }
}
