package org.dmftools.check.pack;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.pack.Claim;
import org.dmftools.pack.PackagePath;
import org.dmftools.xml.XmlElement;

/** The {@code itemlist} of an info.xml, and the edits that make it match the folder. */
public record ItemList(XmlElement element) {
  public List<XmlElement> items() {
    return element.children("item");
  }

  /** The first item for each folded path. */
  public Map<String, XmlElement> byPath() {
    Map<String, XmlElement> found = new HashMap<>();
    for (XmlElement item : items()) {
      String path = PackagePath.parse(item.value());
      if (path != null) {
        found.putIfAbsent(PackagePath.fold(path), item);
      }
    }
    return found;
  }

  /** Adds items for the paths, removes others, and sets {@code itemtotal} to the new count. */
  public List<Edit> change(List<String> added, Collection<XmlElement> removed) {
    List<XmlElement> items = items();
    String model = items.isEmpty() ? "" : items.get(0).value();
    List<Edit> edits = new ArrayList<>();
    removed.forEach(item -> edits.add(Edits.remove(item)));
    if (!added.isEmpty()) {
      edits.add(
          Edits.append(
              element,
              added.stream()
                  .map(path -> new NewElement("", "item").text(PackagePath.rootedLike(model, path)))
                  .toList()));
    }
    int total = items.size() + added.size() - removed.size();
    if (!Claim.isSize(element.get("itemtotal"), total)) {
      edits.add(0, Edits.setAttribute(element, "itemtotal", Integer.toString(total)));
    }
    return edits;
  }
}
