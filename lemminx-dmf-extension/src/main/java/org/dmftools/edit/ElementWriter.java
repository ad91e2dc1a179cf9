package org.dmftools.edit;

import java.util.HashMap;
import java.util.Map;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlText;
import org.jspecify.annotations.Nullable;

/** Writes new elements with the prefixes, quotes and indentation of the place they go to. */
public final class ElementWriter {
  private final XmlElement parent;
  private final String indent;
  private final char quote;

  public ElementWriter(XmlElement parent) {
    this(parent, Layout.indentAround(parent));
  }

  /** With this for one level of indentation. */
  public ElementWriter(XmlElement parent, String indent) {
    this.parent = parent;
    this.indent = indent;
    this.quote = Layout.quoteAround(parent);
  }

  /** The element's text, for a place that has the given {@link Layout lead} before it. */
  public String write(NewElement element, String lead) {
    StringBuilder out = new StringBuilder();
    write(element, lead, Map.of(), out);
    return out.toString();
  }

  /** An attribute to add to the parent itself, with a space before it. */
  public String attribute(String name, String value) {
    StringBuilder declarations = new StringBuilder();
    String written = attribute(name, value, new HashMap<>(), declarations);
    return declarations + written;
  }

  private void write(
      NewElement element, String lead, Map<String, String> outerPrefixes, StringBuilder out) {
    XmlElement original = element.original();
    if (original != null) {
      out.append(MovedText.of(original, parent, lead));
      return;
    }
    Map<String, String> prefixes = new HashMap<>(outerPrefixes);
    StringBuilder declarations = new StringBuilder();
    String name =
        qualified(
            element.namespace(),
            element.name(),
            parent.elementPrefixOf(element.namespace()),
            prefixes,
            declarations);
    StringBuilder attributes = new StringBuilder();
    element
        .attributes()
        .forEach((key, value) -> attributes.append(attribute(key, value, prefixes, declarations)));
    // Declared once for all the children, as with the elements of a Dublin Core record.
    element.children().stream()
        .filter(child -> child.original() == null)
        .forEach(
            child ->
                qualified(
                    child.namespace(),
                    child.name(),
                    parent.elementPrefixOf(child.namespace()),
                    prefixes,
                    declarations));
    out.append('<').append(name).append(declarations).append(attributes);
    String text = element.text();
    if (element.children().isEmpty()) {
      out.append(text == null ? "/>" : ">" + XmlText.escape(text) + "</" + name + ">");
      return;
    }
    out.append('>');
    String childLead = lead.isEmpty() ? "" : lead + indent;
    for (NewElement child : element.children()) {
      write(child, childLead, prefixes, out.append(childLead));
    }
    out.append(lead).append("</").append(name).append('>');
  }

  private String attribute(
      String name, String value, Map<String, String> prefixes, StringBuilder declarations) {
    String namespace = Namespaces.ofAttribute(name);
    String written =
        namespace.isEmpty()
            ? name
            : qualified(
                namespace,
                name.substring(name.indexOf(':') + 1),
                parent.attributePrefixOf(namespace),
                prefixes,
                declarations);
    return pair(written, value);
  }

  private String qualified(
      String namespace,
      String name,
      @Nullable String inScope,
      Map<String, String> prefixes,
      StringBuilder declarations) {
    String prefix = inScope != null ? inScope : prefixes.get(namespace);
    if (prefix == null) {
      prefix = Namespaces.usualPrefix(namespace);
      while (parent.namespaceOf(prefix) != null) {
        prefix += "_";
      }
      prefixes.put(namespace, prefix);
      declarations.append(pair("xmlns:" + prefix, namespace));
    }
    return prefix.isEmpty() ? name : prefix + ":" + name;
  }

  private String pair(String name, String value) {
    return " " + name + "=" + quote + XmlText.escapeAttribute(value, quote) + quote;
  }
}
