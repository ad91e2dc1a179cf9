package org.dmftools.rule.support.pack;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.dmftools.check.CheckContext;
import org.dmftools.document.DmfDocument;
import org.dmftools.pack.ItemList;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PathInPackage;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** A package's files, and where the findings about them stand, since they have no text to mark. */
public final class PackageFolder {
  private final XmlElement top;
  private final Span listAnchor;
  private final Map<String, XmlElement> items;
  private final List<PackageFile> members;

  private PackageFolder(DmfDocument host, PackageView pack) {
    top = Objects.requireNonNull(host.tree().root(), "Only well-formed XML stands for a package");
    Optional<ItemList> list = ItemList.in(host);
    listAnchor = list.map(ItemList::element).orElse(top).nameSpan();
    items = list.map(ItemList::byPath).orElse(Map.of());
    members =
        pack.listing().files().stream()
            .filter(file -> file.regular() && !pack.isStray(file))
            .toList();
  }

  public static PackageFolder of(CheckContext context, PackageView pack) {
    return context
        .facts()
        .get(PackageFolder.class, facts -> new PackageFolder(facts.analysis().document(), pack));
  }

  /** The root element of the file that carries the findings. */
  public XmlElement top() {
    return top;
  }

  /** The files that belong to the package. */
  public List<PackageFile> members() {
    return members;
  }

  public boolean isListed(String path) {
    return items.containsKey(PathInPackage.fold(path));
  }

  /** Where a finding about a file stands: on its item, if it has one. */
  public Span anchorOf(String path) {
    XmlElement item = items.get(PathInPackage.fold(path));
    return item == null ? listAnchor : item.mark();
  }

  /** Where a finding about the package's name stands. */
  public Span nameAnchor() {
    XmlElement packageId = top.first("packageid");
    return packageId == null ? top.nameSpan() : packageId.mark();
  }
}
