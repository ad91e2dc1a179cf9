package org.dmftools.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dmftools.catalog.MarcText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.xml.SyntaxFault;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlText;
import org.dmftools.xml.XmlTree;

/**
 * Reads MARCXML and OAI-MARC, in any envelope. Catalogues misspell the namespace, so only names
 * count. Our own parser reads the text, because it loads no DTD and no entity.
 */
final class MarcXml {
  private MarcXml() {}

  static List<MarcRecord> records(String text) {
    XmlTree tree = XmlTree.parse(text);
    XmlElement root = tree.root();
    if (tree.excess() != null) {
      throw new RefusalException(MarcText.xmlTooLarge());
    }
    Optional<SyntaxFault> fault = tree.syntaxFault();
    if (fault.isPresent()) {
      int offset = Math.min(fault.get().offset(), text.length());
      throw new RefusalException(
          MarcText.malformed((text.substring(0, offset) + ".").lines().count()));
    }
    List<MarcRecord> records = new ArrayList<>();
    if (root != null) {
      root.walk(
          element -> {
            List<MarcField> fields =
                element.children().stream().flatMap(child -> field(child).stream()).toList();
            if (!fields.isEmpty()) {
              records.add(MarcRecord.of(fields));
            }
          });
    }
    return records;
  }

  private static Optional<MarcField> field(XmlElement element) {
    return switch (element.name()) {
      case "leader" -> Optional.of(MarcField.control(MarcField.LEADER, element.paddedValue()));
      case "controlfield" -> Optional.of(control(element, "tag"));
      case "fixfield" -> Optional.of(control(element, "id"));
      case "datafield" -> Optional.of(data(element, "tag", "ind", "code"));
      case "varfield" -> Optional.of(data(element, "id", "i", "label"));
      default -> Optional.empty();
    };
  }

  private static MarcField control(XmlElement element, String tag) {
    // Positions count, so the blanks are taken as they are written.
    String written = element.contentSpan().of(element.source());
    boolean plain = !written.contains("<") && written.lines().count() == 1;
    return MarcField.control(element.get(tag), plain ? XmlText.decoded(written) : element.value());
  }

  private static MarcField data(XmlElement element, String tag, String indicator, String code) {
    return MarcField.data(
        element.get(tag),
        character(element, indicator + 1),
        character(element, indicator + 2),
        element.children("subfield").stream()
            .map(each -> new Subfield(character(each, code), each.value()))
            .toList());
  }

  private static char character(XmlElement element, String attribute) {
    return (element.get(attribute) + " ").charAt(0);
  }
}
