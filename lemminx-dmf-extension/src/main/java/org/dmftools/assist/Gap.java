package org.dmftools.assist;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.edit.ElementWriter;
import org.dmftools.edit.Layout;
import org.dmftools.edit.NewElement;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlText;
import org.jspecify.annotations.Nullable;

/**
 * A place among an element's children where new ones may be written.
 *
 * @param span what has been typed there, which they replace
 * @param typed the element that the parser made of it, if any
 */
public record Gap(XmlElement parent, Span span, @Nullable XmlElement typed) {
  /** The parent's children, without the one being typed. */
  public List<XmlElement> siblings() {
    if (typed == null) {
      return parent.children();
    }
    // Until it has an end tag, the parser takes what follows for its content.
    return parent.children().stream()
        .flatMap(
            child ->
                !child.equals(typed)
                    ? Stream.of(child)
                    : child.isClosed() ? Stream.empty() : child.children().stream())
        .toList();
  }

  /** The keys to find an item by, with a bracket if one has been typed. */
  public List<String> keys(String... names) {
    return keys(List.of(names), List.of());
  }

  /** The same for an item that is also found by what librarians call it. */
  public List<String> keys(List<String> names, List<String> czechNames) {
    String bracket = span.of(parent.source()).startsWith("<") ? "<" : "";
    return Stream.concat(names.stream(), czechNames.stream()).map(name -> bracket + name).toList();
  }

  /** How much deeper than the parent the cursor's line stands, if it does. */
  private Optional<String> levelOfLine(String indent) {
    String outer = Layout.leadOf(parent).replaceAll("[\r\n]", "");
    return Optional.of(indent)
        .filter(own -> own.startsWith(outer) && !own.equals(outer))
        .map(own -> own.substring(outer.length()));
  }

  /** What has been typed of a name, without its brackets. */
  public String typedName() {
    return CharMatcher.anyOf("<>").trimFrom(span.of(parent.source()));
  }

  /** The elements with the prefixes, quotes, indentation and line ends of this place. */
  public Insertion write(List<NewElement> elements, TabStops stops) {
    String text = parent.source();
    int lineStart = text.lastIndexOf('\n', span.start() - 1) + 1;
    int indentEnd = lineStart;
    while (indentEnd < span.start() && XmlText.isSpace(text.charAt(indentEnd))) {
      indentEnd++;
    }
    String indent = text.substring(lineStart, indentEnd);
    List<XmlElement> siblings = siblings();
    Optional<String> shown = Layout.shownIndent(parent, siblings).or(() -> levelOfLine(indent));
    String level = shown.orElse(Insertion.EDITORS_INDENT);
    String childLead =
        siblings.isEmpty() ? Layout.leadOf(parent) + level : Layout.leadOf(siblings.get(0));
    String padding = lineStart == span.start() ? childLead.replaceAll("[\r\n]", "") : "";
    String lead =
        lineStart == 0
            ? ""
            : (text.startsWith("\r", lineStart - 2) ? "\r\n" : "\n") + indent + padding;
    ElementWriter writer = new ElementWriter(parent, level);
    Insertion insertion =
        stops.insertion(
            elements.stream()
                .map(element -> writer.write(element, lead))
                .collect(Collectors.joining(lead, padding, "")),
            indent);
    return shown.isPresent() ? insertion : insertion.indentedByEditor();
  }
}
