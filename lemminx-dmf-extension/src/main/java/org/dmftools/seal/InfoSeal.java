package org.dmftools.seal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.dmftools.catalog.SealText;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.ItemListEdits;
import org.dmftools.pack.Digests;
import org.dmftools.pack.InfoAttributes;
import org.dmftools.pack.ItemList;
import org.dmftools.pack.Listing;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PathInPackage;
import org.dmftools.pack.TotalSize;
import org.dmftools.xml.XmlElement;

/** Brings the list of files, the size and the checksum in info.xml up to date. */
final class InfoSeal {
  private InfoSeal() {}

  static Changes of(
      XmlElement info, String infoPath, String md5Path, Listing listing, Stamps stamps) {
    Changes changes = new Changes();
    XmlElement size = info.first("size");
    TotalSize actual = new TotalSize(stamps.sizesWithout(infoPath));
    if (size != null && !actual.accepts(size.value())) {
      changes.set(size, Long.toString(actual.kilobytes()));
      changes.note(SealText.noteSize(actual.kilobytes()));
    }
    XmlElement list = info.first("itemlist");
    if (list != null) {
      Set<String> paths =
          listing.files().stream()
              .map(PackageFile::path)
              .collect(Collectors.toCollection(TreeSet::new));
      paths.add(md5Path);
      items(new ItemList(list), paths, changes);
    }
    XmlElement checksum = info.first("checksum");
    if (checksum != null) {
      checksum(checksum, md5Path, stamps.of(md5Path).md5(), changes);
    }
    return changes;
  }

  private static void items(ItemList list, Set<String> unlisted, Changes changes) {
    List<XmlElement> extra = new ArrayList<>();
    for (XmlElement item : list.items()) {
      String path = PathInPackage.parse(item.value());
      if (path == null || !unlisted.remove(path)) {
        extra.add(item);
        changes.note(SealText.noteRemoved(item.value()));
      } else if (!PathInPackage.isDirect(item.value())) {
        changes.set(item, PathInPackage.rootedLike(item.value(), path));
        changes.note(SealText.noteAdded(path));
      }
    }
    unlisted.forEach(path -> changes.note(SealText.noteAdded(path)));
    List<Edit> edits = ItemListEdits.change(list, List.copyOf(unlisted), extra);
    if (!edits.isEmpty()) {
      changes.edits().addAll(edits);
      changes.note(SealText.noteTotal(list.items().size() + unlisted.size() - extra.size()));
    }
  }

  private static void checksum(XmlElement element, String md5Path, String md5, Changes changes) {
    int before = changes.edits().size();
    String name = InfoAttributes.nameOn(element, "checksum");
    if (!element.get(name).equalsIgnoreCase(md5)) {
      changes
          .edits()
          .add(Edits.setAttribute(element, name, Digests.writtenLike(element.get(name), md5)));
    }
    if (!md5Path.equals(PathInPackage.parse(element.value()))
        || !PathInPackage.isDirect(element.value())) {
      changes.set(element, PathInPackage.writtenLike(element.value(), md5Path));
    }
    if (changes.edits().size() > before) {
      changes.note(SealText.noteChecksum(md5Path, md5));
    }
  }
}
