package org.dmftools.pack;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmftools.document.DmfDocument;
import org.dmftools.xml.XmlElement;

/** The {@code itemlist} of an info.xml. */
public record ItemList(XmlElement element) {
  public static Optional<ItemList> in(DmfDocument document) {
    XmlElement root = document.tree().root();
    return Optional.ofNullable(root == null ? null : root.first("itemlist")).map(ItemList::new);
  }

  public List<XmlElement> items() {
    return element.children("item");
  }

  /** The first item for each folded path. */
  public Map<String, XmlElement> byPath() {
    Map<String, XmlElement> found = new HashMap<>();
    for (XmlElement item : items()) {
      String path = PathInPackage.parse(item.value());
      if (path != null) {
        found.putIfAbsent(PathInPackage.fold(path), item);
      }
    }
    return found;
  }
}
