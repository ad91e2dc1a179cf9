package org.dmftools.build;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.dmftools.catalog.InfoSpareUuidText;
import org.dmftools.catalog.Product;
import org.dmftools.edit.NewElement;
import org.dmftools.edit.Skeletons;
import org.dmftools.pack.InfoAttributes;
import org.dmftools.pack.MainEntries;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.TotalSize;
import org.dmftools.standard.Standard;
import org.dmftools.standard.Table;
import org.dmftools.standard.Vocabulary;
import org.dmftools.workshop.WorkshopPlace;

/**
 * An info.xml from nothing (DMF 5.1).
 *
 * @param packageName the name of the package's folder
 * @param metsPath as {@code md5Path}, from that folder
 */
public record NewInfo(
    Standard standard, String packageName, MetsSummary mets, String metsPath, String md5Path) {
  private static final String UUID_TYPE = "uuid";

  static String program() {
    return WorkshopPlace.SIGNATURE + " " + Product.version();
  }

  /**
   * The file's text. It names the program that checks the package, and claims no result for it.
   *
   * @param paths of all the package's files, this one included
   * @param md5 the checksum of the MD5 file
   */
  public String text(Collection<String> paths, TotalSize size, String md5) {
    NewElement info = new NewElement("", "info");
    info.child("created").text(Skeletons.now());
    Table table = standard.table("info/info");
    info.child("metadataversion").text(standard.version());
    info.child("packageid").text(packageName);
    info.child("mainmets").text(metsPath);
    // The earliest form of the file has no such element.
    if (table.find("validation").isPresent()) {
      info.child("validation").attribute("version", program());
    }
    info.addAll(titleIds(standard, mets));
    info.child("creator").text(MainEntries.creatorAmong(mets.entries().agents()));
    info.child("size").text(Long.toString(size.kilobytes()));
    info.child("itemlist")
        .attribute(
            InfoAttributes.name(standard, "itemlist", "itemtotal"), Integer.toString(paths.size()))
        .addAll(
            paths.stream()
                .sorted()
                .map(path -> new NewElement("", "item").text("/" + path))
                .toList());
    String type = InfoAttributes.name(standard, "checksum", "type");
    info.child("checksum")
        .attribute(type, Template.firstValue(table, "checksum/@" + type))
        .attribute(InfoAttributes.name(standard, "checksum", "checksum"), md5)
        .text("/" + md5Path);
    return NewDocument.file(info, List.of());
  }

  /**
   * The identifiers of the highest record. Most versions take its UUID only for want of any other.
   */
  public static List<NewElement> titleIds(Standard standard, MetsSummary mets) {
    String type = InfoAttributes.name(standard, "titleid", "type");
    Vocabulary types =
        Objects.requireNonNull(standard.table("info/info").row("titleid/@" + type).vocabulary());
    List<MetsSummary.Identifier> known =
        mets.topIdentifiers().stream()
            .filter(id -> types.find(id.type()).isPresent())
            .distinct()
            .toList();
    boolean withUuid =
        !standard.applies(InfoSpareUuidText.rule())
            || known.stream().allMatch(id -> id.type().equals(UUID_TYPE));
    return known.stream()
        .filter(id -> withUuid || !id.type().equals(UUID_TYPE))
        .map(id -> new NewElement("", "titleid").attribute(type, id.type()).text(id.value()))
        .toList();
  }
}
