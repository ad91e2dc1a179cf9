package org.dmftools.check;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.dmftools.analysis.Analysis;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Section;
import org.dmftools.xml.XmlElement;

/** Works out which inputs of the checks an edit of a METS touches. */
final class EditReach {
  private EditReach() {}

  /** Whether the edit changes what every check may read. */
  static boolean changesOutline(Analysis before, Analysis after) {
    return !outline(before).equals(outline(after));
  }

  private static List<Object> outline(Analysis analysis) {
    DmfDocument document = analysis.document();
    return List.of(
        document.kind(),
        analysis.standard(),
        document.tree().syntaxFault().isPresent(),
        document.tree().root().children().stream()
            .map(child -> child.name() + child.get("ID"))
            .toList(),
        document.records().stream()
            .map(
                record ->
                    List.of(record.kind(), record.sections().stream().map(Section::id).toList()))
            .toList());
  }

  static Set<Input> of(Analysis before, Analysis after) {
    Set<Input> touched = EnumSet.of(Input.WHOLE_FILE);
    XmlElement was = before.document().tree().root();
    XmlElement now = after.document().tree().root();
    if (!was.startTagSpan().of(was.source()).equals(now.startTagSpan().of(now.source()))) {
      touched.add(Input.HEADER);
    }
    for (int i = 0; i < was.children().size(); i++) {
      if (!textOf(was.children().get(i)).equals(textOf(now.children().get(i)))) {
        touched.add(inputOf(was.children().get(i)));
      }
    }
    if (!ids(before).equals(ids(after))) {
      touched.add(Input.IDS);
    }
    return touched;
  }

  static String textOf(XmlElement element) {
    return element.span().of(element.source());
  }

  private static Input inputOf(XmlElement section) {
    return switch (section.name()) {
      case "metsHdr" -> Input.HEADER;
      case "dmdSec" -> Input.RECORDS;
      case "amdSec" -> Input.ADMINISTRATIVE;
      case "fileSec" -> Input.FILES;
      case "structMap" -> Input.MAPS;
      case "structLink" -> Input.LINKS;
      default -> throw new AssertionError(section.name());
    };
  }

  private static List<String> ids(Analysis analysis) {
    List<String> ids = new ArrayList<>();
    analysis
        .document()
        .tree()
        .root()
        .walk(
            element ->
                element.attributes().stream()
                    .filter(
                        each ->
                            each.name().equals("ID") || IdIndex.isReference(element, each.name()))
                    .forEach(each -> ids.add(element.name() + each.name() + each.value())));
    return ids;
  }
}
