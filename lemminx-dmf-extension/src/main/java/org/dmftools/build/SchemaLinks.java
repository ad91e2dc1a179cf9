package org.dmftools.build;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.dmftools.standard.Standard;
import org.dmftools.xml.Namespaces;

/** The links from the root of a main METS to the schemas of its formats (DMF 7.1). */
public final class SchemaLinks {
  public static final String ATTRIBUTE = "xsi:schemaLocation";

  private SchemaLinks() {}

  /** The value that links to the schemas of these namespaces. */
  public static String to(List<String> namespaces, Standard standard) {
    return namespaces.stream()
        .map(namespace -> namespace + " " + schemaOf(namespace, standard))
        .collect(Collectors.joining(" "));
  }

  private static String schemaOf(String namespace, Standard standard) {
    return switch (namespace) {
      case Namespaces.METS -> "http://www.loc.gov/standards/mets/mets.xsd";
      // A grammar is named after its version, as "mods-3.6".
      case Namespaces.MODS ->
          "http://www.loc.gov/standards/mods/v3/"
              + Objects.requireNonNull(standard.grammar(namespace)).replace('.', '-')
              + ".xsd";
      case Namespaces.OAI_DC -> "http://www.openarchives.org/OAI/2.0/oai_dc.xsd";
      case Namespaces.COPYRIGHT -> "http://www.cdlib.org/groups/rmg/docs/copyrightMD.xsd";
      default -> throw new IllegalArgumentException("No schema is known for " + namespace);
    };
  }
}
