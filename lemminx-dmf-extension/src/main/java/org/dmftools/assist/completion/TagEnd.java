package org.dmftools.assist.completion;

import java.util.Optional;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlText;
import org.dmftools.xml.XmlTree;

/**
 * What finishes the tag in which {@code >} or {@code /} has just been typed.
 *
 * @param snippet to insert at the cursor, with {@code $0} where the cursor is to stay
 * @param replaced how many characters after the cursor it replaces
 */
public record TagEnd(String snippet, int replaced) {
  public static Optional<TagEnd> at(XmlTree tree, int offset) {
    String text = tree.text();
    int open = text.lastIndexOf('<', offset - 1);
    if (open < 0 || new CursorReader(tree, open).isInOpaqueSection()) {
      return Optional.empty();
    }
    if (open == offset - 2 && text.startsWith("</", open)) {
      return endTag(tree, open);
    }
    XmlElement element = tree.elementAt(open + 1);
    if (element == null || element.span().start() != open || element.qualifiedName().isEmpty()) {
      return Optional.empty();
    }
    int typed = offset - 1;
    if (nextDelimiter(text, open + 1) != typed) {
      return Optional.empty();
    }
    String endTag = "</" + element.qualifiedName() + ">";
    if (text.charAt(typed) == '>') {
      return lacksEnd(element) ? Optional.of(new TagEnd("$0" + endTag, 0)) : Optional.empty();
    }
    if (text.startsWith(">" + endTag, offset)) {
      return Optional.of(new TagEnd(">$0", endTag.length() + 1));
    }
    return text.startsWith(">", nextDelimiter(text, offset))
        ? Optional.empty()
        : Optional.of(new TagEnd(">$0", 0));
  }

  /** The first {@code <}, or {@code /} or {@code >} outside quotes; else the end of the text. */
  private static int nextDelimiter(String text, int from) {
    char quote = 0;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '<' || (quote == 0 && (c == '/' || c == '>'))) {
        return i;
      }
      if (c == '"' || c == '\'') {
        quote = quote == 0 ? c : quote == c ? 0 : quote;
      }
    }
    return text.length();
  }

  /** Finishes {@code </} with the name of the innermost element that is open before it. */
  private static Optional<TagEnd> endTag(XmlTree tree, int open) {
    int after = open + "</".length();
    String text = tree.text();
    if (after < text.length()
        && (XmlText.isNameCharacter(text.charAt(after)) || text.charAt(after) == '>')) {
      return Optional.empty();
    }
    XmlElement innermost = null;
    for (XmlElement element = tree.root();
        element != null
            && element.span().start() < open
            && (element.span().end() > open || !element.isClosed());
        element = element.childBefore(open)) {
      innermost = element;
    }
    return Optional.ofNullable(innermost)
        .filter(TagEnd::lacksEnd)
        .map(element -> new TagEnd(element.qualifiedName() + ">$0", 0));
  }

  /** A new element takes the end tag of a namesake around it, which is then the one without. */
  private static boolean lacksEnd(XmlElement element) {
    for (XmlElement outer = element; outer != null; outer = outer.parent()) {
      if (!outer.isClosed() && outer.qualifiedName().equals(element.qualifiedName())) {
        return true;
      }
    }
    return false;
  }
}
