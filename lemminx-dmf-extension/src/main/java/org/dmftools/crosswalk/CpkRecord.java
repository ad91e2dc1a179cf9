package org.dmftools.crosswalk;

import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.sapling.SaplingElement;
import net.sf.saxon.sapling.SaplingNode;
import net.sf.saxon.sapling.Saplings;
import org.dmftools.catalog.CpkText;
import org.dmftools.catalog.DcText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.RecordKind;
import org.dmftools.standard.Uuids;
import org.dmftools.xml.XmlElement;

/**
 * A volume as qualified Dublin Core for Knihovny.cz, made by {@code mods-to-cpk.xsl}.
 *
 * @param id the volume's UUID
 * @param xml the {@code record} element
 */
public record CpkRecord(String id, String xml) {
  private static final Xslt MODS_TO_CPK = new Xslt("mods-to-cpk");

  /**
   * The record of a document's volume.
   *
   * @throws RefusalException when the document cannot give the mandatory fields
   */
  public static CpkRecord of(DmfDocument document) {
    if (document.tree().syntaxFault().isPresent()) {
      throw new RefusalException(DcText.refusalMalformed());
    }
    ModsRecord volume =
        document
            .pageOwner()
            .filter(owner -> takes(document))
            .orElseThrow(() -> new RefusalException(CpkText.exportNoVolume()));
    String uuid =
        volume.mods().children("identifier").stream()
            .filter(each -> each.get("type").equalsIgnoreCase("uuid"))
            .filter(each -> !ModsRecord.isCancelled(each) && !each.value().isEmpty())
            .map(each -> Uuids.bare(each.value()).stripLeading())
            .findFirst()
            .orElseThrow(() -> new RefusalException(CpkText.exportNoUuid()));
    if (volume.mods().all("titleInfo", "title").stream().allMatch(each -> each.value().isEmpty())) {
      throw new RefusalException(CpkText.exportNoTitle());
    }
    Stream<ModsRecord> title =
        document.records().stream().filter(record -> record.level().isShared()).limit(1);
    SaplingNode[] records =
        Stream.concat(Stream.of(volume), title)
            .map(record -> copy(record.mods()))
            .toArray(SaplingNode[]::new);
    RecordKind kind = volume.kindByResource().orElse(volume.kind());
    XdmNode result =
        MODS_TO_CPK.transform(Saplings.elem("book").withAttr("kind", kind.id()).withChild(records));
    return new CpkRecord(uuid, Xslt.serialize(result));
  }

  private static SaplingElement copy(XmlElement element) {
    return Xslt.shallowCopy(element)
        .withChild(element.children().stream().map(CpkRecord::copy).toArray(SaplingNode[]::new));
  }

  /** The crosswalk writes books, and would pass off any other family's record as one. */
  public static boolean takes(DmfDocument document) {
    return document.family().isPrimary();
  }
}
