package org.dmftools.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** The MODS schema that {@code xsi:schemaLocation} names, which must be of the records' version. */
public final class SchemaHints {
  private static final Pattern SCHEMA_FILE = Pattern.compile("\\bmods-(3-\\d)\\.xsd");

  private SchemaHints() {}

  /** Points an element's own hint to a version such as "3.8". */
  public static List<Edit> on(XmlElement element, String version) {
    XmlAttribute hint = element.attribute("xsi:schemaLocation");
    if (hint == null) {
      return List.of();
    }
    String wanted = version.replace('.', '-');
    Span span = hint.quotedSpan();
    return SCHEMA_FILE
        .matcher(element.source())
        .region(span.start(), span.end())
        .results()
        .filter(file -> !file.group(1).equals(wanted))
        .map(file -> new Edit(new Span(file.start(1), file.end(1)), wanted))
        .toList();
  }

  /** The edits that go with setting an attribute: none, unless it is a record's version. */
  public static List<Edit> following(XmlElement owner, String attribute, String value) {
    List<Edit> edits = new ArrayList<>();
    if (owner.is(Namespaces.MODS, "mods") && attribute.equals("version") && !value.isEmpty()) {
      for (XmlElement around = owner; around != null; around = around.parent()) {
        edits.addAll(on(around, value));
      }
    }
    return edits;
  }
}
