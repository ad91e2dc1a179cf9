package org.dmftools.rule.schema;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.SchemaReferenceText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Each reference that only a format's schema knows of names an ID that the file has. */
public final class SchemaReference implements Check {
  private static final Map<String, Set<String>> REFERRING =
      Map.of(
          "ALTO",
          Set.of("IDNEXT", "PROCESSING", "PROCESSINGREFS", "TAGREFS"),
          "METS",
          Set.of("TRANSFORMBEHAVIOR"),
          "MODS",
          Set.of("IDREF"),
          "PREMIS",
          Set.of(
              "ADMID",
              "LinkAgentXmlID",
              "LinkEventXmlID",
              "LinkObjectXmlID",
              "LinkPermissionStatementXmlID",
              "RelEventXmlID",
              "RelObjectXmlID"));

  private static final Set<String> NAMES =
      REFERRING.values().stream().flatMap(Set::stream).collect(Collectors.toUnmodifiableSet());

  @Override
  public Scope scope() {
    return Scope.ANY_XML.outsideRecords();
  }

  @Override
  public void run(CheckContext context) {
    XmlElement root = Objects.requireNonNull(context.document().tree().root());
    List<XmlAttribute> references =
        root.attributesWithin(NAMES).stream()
            .filter(
                each ->
                    REFERRING.getOrDefault(Breach.formatOf(each), Set.of()).contains(each.name()))
            .toList();
    if (references.isEmpty()) {
      return;
    }
    Set<String> known = new HashSet<>();
    root.attributesWithin(Set.of("ID", "xmlID")).forEach(id -> known.add(id.value()));
    for (XmlAttribute reference : references) {
      // One element that is gone is one fault, however many refer to it.
      reference.items().stream()
          .filter(known::add)
          .findFirst()
          .ifPresent(id -> report(context, reference, id));
    }
  }

  private static void report(CheckContext context, XmlAttribute reference, String id) {
    Complaint complaint = SchemaReferenceText.unknown(id, reference.name());
    Breach.draft(context, reference, reference.mark(), complaint)
        .overruling(Prior.in(reference.span()))
        .fix(Fixes.remove(reference, false));
  }
}
