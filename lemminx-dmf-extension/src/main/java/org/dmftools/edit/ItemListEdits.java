package org.dmftools.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.dmftools.pack.Claim;
import org.dmftools.pack.InfoAttributes;
import org.dmftools.pack.ItemList;
import org.dmftools.pack.PathInPackage;
import org.dmftools.xml.XmlElement;

/** The edits that make the {@code itemlist} of an info.xml match the folder. */
public final class ItemListEdits {
  private ItemListEdits() {}

  /** Adds items for the paths, removes others, and sets {@code itemtotal} to the new count. */
  public static List<Edit> change(
      ItemList list, List<String> added, Collection<XmlElement> removed) {
    XmlElement element = list.element();
    List<XmlElement> items = list.items();
    String model = items.isEmpty() ? "" : items.get(0).value();
    List<Edit> edits = new ArrayList<>();
    removed.forEach(item -> edits.add(Edits.remove(item)));
    if (!added.isEmpty()) {
      edits.add(
          Edits.append(
              element,
              added.stream()
                  .map(
                      path ->
                          new NewElement("", "item").text(PathInPackage.rootedLike(model, path)))
                  .toList()));
    }
    int total = items.size() + added.size() - removed.size();
    String name = InfoAttributes.nameOn(element, "itemtotal");
    if (!Claim.isSize(element.get(name), total)) {
      edits.add(0, Edits.setAttribute(element, name, Integer.toString(total)));
    }
    return edits;
  }
}
