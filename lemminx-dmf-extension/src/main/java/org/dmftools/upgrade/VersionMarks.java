package org.dmftools.upgrade;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.edit.SchemaHints;
import org.dmftools.standard.Row;
import org.dmftools.standard.Standard;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** The places where a file names its version of MODS or of the DMF. */
final class VersionMarks {
  private static final String DECLARATION = "metadataversion";

  private VersionMarks() {}

  /** Such as "3.8", from the name of the version's grammar. */
  static String modsVersion(Standard standard) {
    return Objects.requireNonNull(standard.grammar(Namespaces.MODS)).substring("mods-".length());
  }

  /** Where the target demands a mark that is absent, a safe fix adds it. */
  static List<List<Edit>> ofRecords(Analysis analysis) {
    String version = modsVersion(analysis.standard());
    return analysis.document().records().stream()
        .flatMap(VersionMarks::marksOf)
        .filter(mark -> !mark.value().equals(version))
        .map(mark -> List.of(Edits.setValue(mark, version)))
        .toList();
  }

  static Stream<XmlAttribute> marksOf(ModsRecord record) {
    XmlElement wrap = record.mods().ancestor(Namespaces.METS, "mdWrap");
    return Stream.concat(
        Stream.ofNullable(record.mods().attribute("version")),
        Stream.ofNullable(wrap == null ? null : wrap.attribute("MDTYPEVERSION")));
  }

  static List<List<Edit>> ofSchemaHints(Analysis analysis) {
    XmlElement root = analysis.document().tree().root();
    String version = modsVersion(analysis.standard());
    List<List<Edit>> changes = new ArrayList<>();
    if (root != null) {
      root.walk(
          element -> SchemaHints.on(element, version).forEach(edit -> changes.add(List.of(edit))));
    }
    return changes;
  }

  static List<List<Edit>> ofInfo(Analysis analysis) {
    XmlElement info = analysis.document().tree().root();
    if (info == null || analysis.document().kind() != DocumentKind.INFO) {
      return List.of();
    }
    String version = analysis.standard().version();
    XmlElement declared =
        info.children().stream()
            .filter(child -> child.name().equalsIgnoreCase(DECLARATION))
            .min(Comparator.comparing(child -> !child.name().equals(DECLARATION)))
            .orElse(null);
    if (declared == null) {
      Row row = Objects.requireNonNull(analysis.bindings().rowOf(info));
      NewElement added = new NewElement(info.namespace(), DECLARATION).text(version);
      return List.of(List.of(Edits.insertInOrder(info, row, added)));
    }
    if (!declared.name().equals(DECLARATION)) {
      List<Edit> edits = new ArrayList<>(Edits.renameLocally(declared, DECLARATION));
      edits.add(Edits.setValue(declared, version));
      return List.of(edits);
    }
    return declared.value().equals(version)
        ? List.of()
        : List.of(List.of(Edits.setValue(declared, version)));
  }
}
