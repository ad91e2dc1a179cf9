package org.dmftools.assist.completion;

import java.util.Map;
import org.dmftools.assist.Gap;
import org.dmftools.edit.Layout;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlText;
import org.dmftools.xml.XmlTree;
import org.jspecify.annotations.Nullable;

/** Works out the {@link Cursor} at an offset. */
final class CursorReader {
  private static final Map<String, String> OPAQUE =
      Map.of("<!--", "-->", "<![CDATA[", "]]>", "<?", "?>");

  private final XmlTree tree;
  private final String text;
  private final int offset;

  CursorReader(XmlTree tree, int offset) {
    this.tree = tree;
    this.text = tree.text();
    this.offset = offset;
  }

  /** Null where nothing can be completed, as in a comment or an end tag. */
  @Nullable Cursor read() {
    int open = text.lastIndexOf('<', offset - 1);
    if (open < 0 || isInOpaqueSection()) {
      return null;
    }
    int quote = -1;
    for (int i = open + 1; i < offset; i++) {
      char c = text.charAt(i);
      if (quote >= 0) {
        quote = c == text.charAt(quote) ? -1 : quote;
      } else if (c == '>') {
        return inContent();
      } else if ((c == '"' || c == '\'') && !text.startsWith("<!", open)) {
        quote = i;
      }
    }
    XmlElement element = tree.elementAt(open + 1);
    if (element == null) {
      return null;
    }
    if (nameEnd(open + 1) >= offset) {
      return inName(open, element);
    }
    return element.span().start() != open
        ? null
        : quote >= 0 ? inValue(element, quote) : inTag(element);
  }

  boolean isInOpaqueSection() {
    XmlElement element = tree.elementAt(offset);
    if (element == null) {
      return false;
    }
    int from = element.span().start();
    for (XmlElement child : element.children()) {
      from = child.span().end() <= offset ? child.span().end() : from;
    }
    String before = text.substring(from, offset);
    return OPAQUE.entrySet().stream()
        .anyMatch(
            marks -> before.lastIndexOf(marks.getKey()) > before.lastIndexOf(marks.getValue()));
  }

  private @Nullable Cursor inName(int open, XmlElement element) {
    boolean parsed = element.span().start() == open;
    XmlElement parent = parsed ? element.parent() : element;
    if (parent == null || text.startsWith("</", open) || text.startsWith("<!", open)) {
      return null;
    }
    int end = nameEnd(offset);
    if (parsed
        && element.hasWholeStartTag()
        && element.nameSpan().end() == end
        && (element.isClosed() || !element.attributes().isEmpty())) {
      return new Cursor.InFinishedName(new Gap(parent, element.nameSpan(), element), element);
    }
    return new Cursor.InName(
        new Gap(
            parent,
            new Span(open, text.startsWith(">", end) ? end + 1 : end),
            parsed ? element : null));
  }

  private @Nullable Cursor inContent() {
    XmlElement element = tree.elementAt(offset);
    if (element == null
        || offset < element.contentSpan().start()
        || offset > element.contentSpan().end()) {
      return null;
    }
    Gap gap = new Gap(element, new Span(nameStart(offset), offset), null);
    int start = element.contentSpan().start();
    if ((element.hasEndTag() && !element.children().isEmpty())
        || text.lastIndexOf('<', offset - 1) >= start) {
      return new Cursor.InContent(gap, null);
    }
    // The protocol wants the replaced text on the cursor's line.
    int from = offset;
    while (from > start && !isLineEnd(from - 1)) {
      from--;
    }
    while (from < offset && XmlText.isSpace(text.charAt(from))) {
      from++;
    }
    int to = offset;
    while (to < text.length() && text.charAt(to) != '<' && !isLineEnd(to)) {
      to++;
    }
    return new Cursor.InContent(gap, new Span(from, to));
  }

  private @Nullable Cursor inTag(XmlElement element) {
    int start = nameStart(offset);
    int previous = beforeSpaces(start);
    if (text.charAt(previous - 1) == '=') {
      char quote = Layout.quoteAround(element);
      boolean quoted = text.startsWith("\"", offset) || text.startsWith("'", offset);
      return quoted
          ? null
          : new Cursor.InAttributeValue(
              element,
              attributeBefore(element, previous),
              new Span(start, nameEnd(offset)),
              quote,
              "" + quote,
              "" + quote);
    }
    int end = nameEnd(offset);
    int next = end;
    while (next < text.length() && XmlText.isSpace(text.charAt(next))) {
      next++;
    }
    return previous == start
        ? null
        : new Cursor.InAttributeName(element, new Span(start, end), text.startsWith("=", next));
  }

  private Cursor inValue(XmlElement element, int quoteAt) {
    char quote = text.charAt(quoteAt);
    int end = offset;
    while (end < text.length()
        && text.charAt(end) != quote
        && text.charAt(end) != '<'
        && !isLineEnd(end)) {
      end++;
    }
    // A quote after an equals sign opens the next attribute's value.
    boolean closed =
        end < text.length() && text.charAt(end) == quote && text.charAt(end - 1) != '=';
    int start = offset;
    while (start > quoteAt + 1 && !isLineEnd(start - 1)) {
      start--;
    }
    return new Cursor.InAttributeValue(
        element,
        attributeBefore(element, beforeSpaces(quoteAt)),
        new Span(start, closed ? end : nameEnd(offset)),
        quote,
        "",
        closed ? "" : "" + quote);
  }

  /** The name, with its usual prefix, before the equals sign that ends at an offset. */
  private String attributeBefore(XmlElement element, int afterEquals) {
    int end = beforeSpaces(afterEquals - 1);
    String written = text.substring(nameStart(end), end);
    int colon = written.indexOf(':');
    String namespace = colon <= 0 ? null : element.namespaceOf(written.substring(0, colon));
    return namespace == null
        ? written
        : Namespaces.usualPrefix(namespace) + written.substring(colon);
  }

  private int beforeSpaces(int from) {
    int start = from;
    while (start > 0 && XmlText.isSpace(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  private int nameStart(int from) {
    int start = from;
    while (start > 0 && isNameCharacter(start - 1)) {
      start--;
    }
    return start;
  }

  private int nameEnd(int from) {
    int end = from;
    while (end < text.length() && isNameCharacter(end)) {
      end++;
    }
    return end;
  }

  private boolean isNameCharacter(int at) {
    return XmlText.isNameCharacter(text.charAt(at));
  }

  private boolean isLineEnd(int at) {
    return text.charAt(at) == '\n' || text.charAt(at) == '\r';
  }
}
