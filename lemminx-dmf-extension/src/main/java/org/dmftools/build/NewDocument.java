package org.dmftools.build;

import java.util.List;
import java.util.Objects;
import org.dmftools.edit.ElementWriter;
import org.dmftools.edit.NewElement;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlTree;

/** The text of a whole new file. */
public final class NewDocument {
  public static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  private NewDocument() {}

  /** The prefixes of the namespaces are declared in its root. */
  static String file(NewElement root, List<String> namespaces) {
    StringBuilder scope = new StringBuilder("<scope");
    for (String namespace : namespaces) {
      String name = "xmlns:" + Namespaces.usualPrefix(namespace);
      root.attribute(name, namespace);
      scope.append(' ').append(name).append("=\"").append(namespace).append('"');
    }
    // Where the prefixes are declared, the writer adds no declarations of its own.
    return DECLARATION
        + new ElementWriter(Objects.requireNonNull(XmlTree.parse(scope + "/>").root()))
            .write(root, "\n")
        + "\n";
  }
}
