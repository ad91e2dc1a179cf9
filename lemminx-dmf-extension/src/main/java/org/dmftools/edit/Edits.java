package org.dmftools.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dmftools.document.IdIndex;
import org.dmftools.standard.Row;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlText;
import org.dmftools.xml.XmlValue;

/** The smallest edits that make a change to well-formed XML. */
public final class Edits {
  private static final String COMMENTS = "(?:\\s*+(?><!--.*?-->))*+";

  /** Content that is one run of text or one CDATA section, with any comments around it. */
  private static final Pattern WRAPPED =
      Pattern.compile(
          COMMENTS + "\\s*+(?:(?><!\\[CDATA\\[(?<cdata>.*?)]]>)|(?<plain>[^<]*[^<\\s]))" + COMMENTS,
          Pattern.DOTALL);

  /** Other values are matched only so that their text is passed over. */
  private static final Pattern DECLARATION =
      Pattern.compile("(\\sxmlns(?::[^\\s=]+)?\\s*=\\s*(?:\"[^\"]*\"|'[^']*'))|\"[^\"]*\"|'[^']*'");

  private Edits() {}

  /** Sets an attribute's value or an element's text. Padding, comments and CDATA stay. */
  public static Edit setValue(XmlValue node, String value) {
    if (node instanceof XmlAttribute attribute) {
      return new Edit(attribute.valueSpan(), XmlText.escapeAttribute(value, attribute.quote()));
    }
    XmlElement element = (XmlElement) node;
    if (element.isSelfClosed()) {
      return open(element, element.qualifiedName(), XmlText.escape(value));
    }
    Span content = element.valueSpan();
    Matcher wrapped = WRAPPED.matcher(content.of(element.source()));
    if (wrapped.matches()) {
      boolean inCdata = wrapped.group("cdata") != null;
      if (!inCdata || !value.contains("]]>")) {
        String group = inCdata ? "cdata" : "plain";
        Span inner =
            new Span(content.start() + wrapped.start(group), content.start() + wrapped.end(group));
        return new Edit(inner, inCdata ? value : XmlText.escape(value));
      }
    }
    return new Edit(content, Asides.around(XmlText.escape(value), element.source(), content));
  }

  /** Sets an attribute, adding it after the others if it is absent. */
  public static Edit setAttribute(XmlElement element, String name, String value) {
    XmlAttribute existing = element.attribute(name);
    if (existing != null) {
      return setValue(existing, value);
    }
    int end =
        element.startTagSpan().end()
            - (element.isSelfClosed() ? 2 : element.hasWholeStartTag() ? 1 : 0);
    return Edit.insert(
        beforeSpaces(element.source(), end), new ElementWriter(element).attribute(name, value));
  }

  /** Removes an attribute, or an element with its line. Comments inside it take its place. */
  public static Edit remove(XmlValue node) {
    Edit whole = discard(node);
    if (!(node instanceof XmlElement element)) {
      return whole;
    }
    String lead = Layout.leadOf(element);
    return new Edit(
        whole.span(),
        Asides.within(element.source(), element.contentSpan()).stream()
            .map(aside -> lead + aside.of(element.source()))
            .collect(Collectors.joining()));
  }

  /** As {@link #remove}, where the comments inside an element are to go with it. */
  public static Edit discard(XmlValue node) {
    Span span = node.span();
    int start =
        node instanceof XmlAttribute attribute
            ? beforeSpaces(attribute.owner().source(), span.start())
            : span.start() - Layout.leadOf((XmlElement) node).length();
    return Edit.delete(new Span(start, span.end()));
  }

  /** Gives an element or attribute another name, written as it is to stand. */
  public static List<Edit> rename(XmlValue node, String qualifiedName) {
    Edit inStartTag = new Edit(node.nameSpan(), qualifiedName);
    if (node instanceof XmlElement element && element.hasEndTag()) {
      int start = element.contentSpan().end() + "</".length();
      return List.of(
          inStartTag,
          new Edit(new Span(start, start + element.qualifiedName().length()), qualifiedName));
    }
    return List.of(inStartTag);
  }

  /** Gives an element another local name; its prefix, attributes and content stay. */
  public static List<Edit> renameLocally(XmlElement element, String localName) {
    return rename(element, namesake(element, localName));
  }

  /** A local name with the prefix that an element has. */
  public static String namesake(XmlElement element, String localName) {
    String written = element.qualifiedName();
    return written.substring(0, written.indexOf(':') + 1) + localName;
  }

  /** Moves an element, as written, out of its parent into a new namesake after that parent. */
  public static List<Edit> splitOff(XmlElement element) {
    return splitOff(element, List.of());
  }

  /** As above, where the new namesake repeats these attributes of the parent. */
  public static List<Edit> splitOff(XmlElement element, List<XmlAttribute> shared) {
    XmlElement parent = parentOf(element);
    String attributes =
        shared.stream()
            .map(each -> " " + each.span().of(parent.source()))
            .collect(Collectors.joining());
    String lead = Layout.leadOf(parent);
    String name = parent.qualifiedName();
    String moved = Layout.leadOf(element) + element.span().of(element.source());
    String declarations =
        DECLARATION
            .matcher(parent.startTagSpan().of(parent.source()))
            .results()
            .map(match -> Objects.toString(match.group(1), ""))
            .collect(Collectors.joining());
    return List.of(
        discard(element),
        Edit.insert(
            parent.span().end(),
            lead
                + "<"
                + name
                + declarations
                + attributes
                + ">"
                + moved
                + lead
                + "</"
                + name
                + ">"));
  }

  public static Edit insertAfter(XmlElement sibling, List<NewElement> elements) {
    return Edit.insert(
        sibling.span().end(), written(parentOf(sibling), Layout.leadOf(sibling), elements));
  }

  public static Edit insertBefore(XmlElement sibling, List<NewElement> elements) {
    String lead = Layout.leadOf(sibling);
    return Edit.insert(
        sibling.span().start() - lead.length(), written(parentOf(sibling), lead, elements));
  }

  /** Adds elements after the last child. */
  public static Edit append(XmlElement parent, List<NewElement> elements) {
    return append(parent, parent.qualifiedName(), elements);
  }

  /** Both at once, since an element that is opened needs its new name in the end tag. */
  public static List<Edit> renameAndAppend(
      XmlElement parent, String localName, List<NewElement> elements) {
    List<Edit> edits = new ArrayList<>(renameLocally(parent, localName));
    edits.add(append(parent, namesake(parent, localName), elements));
    return edits;
  }

  private static Edit append(XmlElement parent, String parentName, List<NewElement> elements) {
    List<XmlElement> children = parent.children();
    if (!children.isEmpty()) {
      return insertAfter(children.get(children.size() - 1), elements);
    }
    String lead = Layout.childLeadOf(parent);
    String content = written(parent, lead, elements);
    String beforeEndTag = lead.isEmpty() ? "" : Layout.leadOf(parent);
    if (parent.isSelfClosed()) {
      return open(parent, parentName, content + beforeEndTag);
    }
    int end = parent.contentSpan().end();
    int start = beforeSpaces(parent.source(), end);
    return Edit.insert(start, start == end ? content + beforeEndTag : content);
  }

  /** Adds a child where the order of the parent's row puts it. */
  public static Edit insertInOrder(XmlElement parent, Row parentRow, NewElement element) {
    List<String> order = List.copyOf(parentRow.childNames());
    int rank = order.indexOf(element.name());
    List<XmlElement> children = parent.children();
    for (int i = children.size() - 1; i >= 0; i--) {
      int other = order.indexOf(children.get(i).name());
      if (other >= 0 && other <= rank) {
        return insertAfter(children.get(i), List.of(element));
      }
    }
    return children.stream()
        .filter(child -> rank >= 0 && order.contains(child.name()))
        .findFirst()
        .map(later -> insertBefore(later, List.of(element)))
        .orElseGet(() -> append(parent, List.of(element)));
  }

  /** Renames an ID with its references. Those of a duplicated ID stay with the other element. */
  public static List<Edit> renameId(IdIndex ids, XmlAttribute id, String newId) {
    List<Edit> edits = new ArrayList<>(List.of(setValue(id, newId)));
    if (ids.definitions().getOrDefault(id.value(), List.of()).size() == 1) {
      ids.referencesTo(id.value())
          .forEach(
              reference ->
                  edits.add(
                      new Edit(
                          reference.span(),
                          XmlText.escapeAttribute(newId, reference.attribute().quote()))));
    }
    return edits;
  }

  private static String written(XmlElement parent, String lead, List<NewElement> elements) {
    ElementWriter writer = new ElementWriter(parent);
    return elements.stream()
        .map(element -> lead + writer.write(element, lead))
        .collect(Collectors.joining());
  }

  private static Edit open(XmlElement selfClosed, String name, String content) {
    int end = selfClosed.span().end();
    return new Edit(
        new Span(beforeSpaces(selfClosed.source(), end - "/>".length()), end),
        ">" + content + "</" + name + ">");
  }

  private static int beforeSpaces(String text, int offset) {
    int start = offset;
    while (start > 0 && XmlText.isSpace(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  private static XmlElement parentOf(XmlElement element) {
    return Objects.requireNonNull(element.parent(), "The root has no siblings");
  }
}
