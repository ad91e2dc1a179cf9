package org.dmftools.lsp.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.dmftools.xml.LineIndex;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;
import org.eclipse.lemminx.commons.BadLocationException;
import org.eclipse.lemminx.commons.TextDocument;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/**
 * A document without the well-formed elements that lie away from a cursor. LemMinX parses this in
 * place of a long one. Its offsets are its own, and its positions are those of the whole.
 */
final class CursorExcerpt extends TextDocument {
  private final TextDocument whole;
  private final ParsedText parsed;
  private final LineIndex lines;

  /** Where each kept stretch starts: here by where it does in the whole, and the other way. */
  private final NavigableMap<Integer, Integer> byWholeOffset = new TreeMap<>();

  private final NavigableMap<Integer, Integer> byOwnOffset = new TreeMap<>();

  CursorExcerpt(TextDocument whole, ParsedText parsed, Position cursor) {
    super("", whole.getUri());
    this.whole = whole;
    this.parsed = parsed;
    XmlTree tree = parsed.tree();
    lines = tree.lines();
    List<Span> cuts = new ArrayList<>();
    cut(
        Objects.requireNonNull(tree.root()),
        lines.offset(cursor.getLine(), cursor.getCharacter()),
        cuts);
    cuts.add(Span.at(tree.text().length()));
    StringBuilder kept = new StringBuilder();
    int from = 0;
    for (Span cut : cuts) {
      byWholeOffset.put(from, kept.length());
      byOwnOffset.put(kept.length(), from);
      kept.append(tree.text(), from, cut.start());
      from = cut.end();
    }
    setText(kept.toString());
    setVersion(parsed.version());
    setLanguageId(whole.getLanguageId());
  }

  /** The children on either side of the cursor stay, so that no cut touches it. */
  private static void cut(XmlElement element, int cursor, List<Span> cuts) {
    List<XmlElement> children = element.children();
    XmlElement before = element.childBefore(cursor);
    boolean holdsCursor = element.span().touches(cursor);
    boolean afterNeighbour = before == null;
    boolean afterCut = false;
    for (XmlElement child : children) {
      boolean kept = !child.isSound() || (holdsCursor && (afterNeighbour || child.equals(before)));
      if (kept) {
        cut(child, cursor, cuts);
      } else {
        // A stray end tag between two children may close something in LemMinX's reading.
        boolean joins =
            afterCut
                && !element
                    .source()
                    .substring(cuts.get(cuts.size() - 1).end(), child.span().start())
                    .contains("</");
        int start = joins ? cuts.remove(cuts.size() - 1).start() : child.span().start();
        cuts.add(new Span(start, child.span().end()));
      }
      afterNeighbour = child.equals(before);
      afterCut = !kept;
    }
  }

  ParsedText parsed() {
    return parsed;
  }

  @Override
  public Position positionAt(int offset) throws BadLocationException {
    if (offset < 0 || offset > getText().length()) {
      throw new BadLocationException("No such offset: " + offset);
    }
    int inWhole = moved(offset, byOwnOffset);
    return new Position(lines.line(inWhole), lines.column(inWhole));
  }

  @Override
  public int offsetAt(Position position) {
    int inWhole = lines.offset(position.getLine(), position.getCharacter());
    return Math.min(moved(inWhole, byWholeOffset), getText().length());
  }

  @Override
  public String lineText(int line) throws BadLocationException {
    return whole.lineText(line);
  }

  @Override
  public String lineDelimiter(int line) throws BadLocationException {
    return whole.lineDelimiter(line);
  }

  @Override
  public @Nullable Range getWordRangeAt(int offset, Pattern word) {
    return whole.getWordRangeAt(moved(offset, byOwnOffset), word);
  }

  private static int moved(int offset, NavigableMap<Integer, Integer> starts) {
    Map.Entry<Integer, Integer> stretch = Objects.requireNonNull(starts.floorEntry(offset));
    return offset - stretch.getKey() + stretch.getValue();
  }
}
