package org.dmftools.book;

import java.util.List;
import java.util.stream.Stream;
import org.dmftools.crosswalk.Mapping;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Row;
import org.dmftools.standard.Standard;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The title of a part in its MODS record. An annex has its own name in {@code partName}. */
record PartTitle(ModsRecord record) {
  /** With the article that stands apart in {@code nonSort}. */
  String text() {
    XmlElement element = element();
    return element == null || element.isEmpty() ? "" : article() + element.value();
  }

  List<Edit> set(String title, Standard standard) {
    XmlElement info = info();
    XmlElement element = element();
    Row root = record.table(standard).root();
    NewElement added = new NewElement(Namespaces.MODS, "title").text(title);
    if (info == null) {
      return List.of(
          Edits.insertInOrder(
              record.mods(), root, new NewElement(Namespaces.MODS, "titleInfo").add(added)));
    }
    if (element == null) {
      return List.of(Edits.append(info, List.of(added)));
    }
    String article = article();
    XmlElement nonSort = info.first("nonSort");
    if (title.startsWith(article) && title.length() > article.length()) {
      return List.of(Edits.setValue(element, title.substring(article.length())));
    }
    return Stream.concat(
            Stream.ofNullable(nonSort).map(Edits::remove),
            Stream.of(Edits.setValue(element, title)))
        .toList();
  }

  private @Nullable XmlElement info() {
    List<XmlElement> all = record.mods().children("titleInfo");
    return all.stream()
        .filter(info -> info.get("type").isEmpty())
        .findFirst()
        .orElse(all.isEmpty() ? null : all.get(0));
  }

  private @Nullable XmlElement element() {
    XmlElement info = info();
    return info == null ? null : info.first(isInPartName(info) ? "partName" : "title");
  }

  private boolean isInPartName(XmlElement info) {
    return record.level().isAnnex() && !info.valueAt("partName").isEmpty();
  }

  private String article() {
    XmlElement info = info();
    return info == null || isInPartName(info) ? "" : Mapping.article(info.valueAt("nonSort"));
  }
}
