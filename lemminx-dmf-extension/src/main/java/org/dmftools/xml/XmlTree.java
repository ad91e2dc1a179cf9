package org.dmftools.xml;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.Supplier;
import org.dmftools.xml.ElementShape.Children;
import org.jspecify.annotations.Nullable;

/** One version of one XML text, parsed tolerantly. Immutable, and safe to share between threads. */
public final class XmlTree {
  private static final int HEAD = 64 * 1024;

  private final String text;
  private final Parser.Result parsed;
  private final @Nullable XmlElement root;
  private final Supplier<LineIndex> lines;
  private volatile @Nullable Boolean garbled;
  private final Supplier<Optional<SyntaxFault>> syntaxFault;

  private XmlTree(String text, Reuse reuse, Supplier<LineIndex> lines) {
    this.text = text;
    this.lines = lines;
    parsed = Parser.parse(text, reuse);
    Children top = parsed.topLevel();
    root = top.shapes.length == 0 ? null : new XmlElement(text, null, top.shapes[0], top.starts[0]);
    syntaxFault =
        Suppliers.memoize(
            () -> parsed.sound() ? Optional.empty() : WellFormedness.firstFault(this));
  }

  public static XmlTree parse(String text) {
    return new XmlTree(text, Reuse.nothing(), Suppliers.memoize(() -> new LineIndex(text)));
  }

  /** The same tree as {@link #parse} gives; only what differs from this text is read. */
  @SuppressWarnings("ReferenceEquality") // An equal text takes the longer way.
  public XmlTree withText(String later) {
    if (later == text) {
      return this;
    }
    Difference difference = Difference.between(text, later);
    return after(difference, lines().after(difference, later));
  }

  /** As above, for a text that differs from this one only in place of a span. */
  public XmlTree withText(LineIndex later, Span replaced) {
    return after(Difference.of(replaced, text, later.text()), later);
  }

  private XmlTree after(Difference difference, LineIndex later) {
    XmlTree next =
        new XmlTree(
            later.text(), new Reuse(parsed.topLevel(), difference), Suppliers.ofInstance(later));
    if (Boolean.FALSE.equals(garbled)) {
      String written = later.text().substring(difference.start(), difference.newEnd());
      next.garbled = isGarbled(written);
    }
    return next;
  }

  /** Whether the text has a NUL or a U+FFFD, as a binary or wrongly decoded file does. */
  public boolean isGarbled() {
    Boolean known = garbled;
    if (known == null) {
      known = isGarbled(text);
      garbled = known;
    }
    return known;
  }

  private static boolean isGarbled(String text) {
    return text.indexOf(SourceFile.REPLACEMENT) >= 0 || text.indexOf('\0') >= 0;
  }

  /** Whether the parser alone could tell that the text is well-formed. */
  boolean isSound() {
    return parsed.sound();
  }

  public String text() {
    return text;
  }

  public @Nullable XmlElement root() {
    return root;
  }

  public LineIndex lines() {
    return lines.get();
  }

  public @Nullable Span doctype() {
    return parsed.doctype();
  }

  /** The limit that the text breaks. It then has no root, and counts as not well-formed. */
  public @Nullable Excess excess() {
    return parsed.excess();
  }

  /** The root; beyond a limit, that of the text's start, which tells what kind of file it is. */
  public @Nullable XmlElement rootAtAGlance() {
    Excess excess = excess();
    return excess == null ? root : parse(text.substring(0, Math.min(HEAD, excess.offset()))).root;
  }

  /** The first place where the text is not well-formed XML. */
  public Optional<SyntaxFault> syntaxFault() {
    return syntaxFault.get();
  }

  /** The innermost element that a cursor stands in, its tags included. */
  public @Nullable XmlElement elementAt(int offset) {
    XmlElement found = root != null && holds(root, offset) ? root : null;
    while (found != null) {
      XmlElement child = found.childBefore(offset);
      if (child == null || !holds(child, offset)) {
        return found;
      }
      found = child;
    }
    return null;
  }

  /** The attribute that a cursor touches, else the innermost element. */
  public @Nullable XmlValue nodeAt(int offset) {
    XmlElement element = elementAt(offset);
    if (element != null) {
      for (XmlAttribute attribute : element.attributes()) {
        if (attribute.span().touches(offset)) {
          return attribute;
        }
      }
    }
    return element;
  }

  private static boolean holds(XmlElement element, int offset) {
    Span span = element.span();
    return span.start() < offset
        && (offset < span.end() || (offset == span.end() && !element.isClosed()));
  }
}
