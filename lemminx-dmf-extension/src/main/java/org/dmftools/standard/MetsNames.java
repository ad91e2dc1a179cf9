package org.dmftools.standard;

import org.dmftools.catalog.DataNode;

/**
 * What a family's METS files call the things that belong to no level.
 *
 * @param type the TYPE of the {@code mets} element and of the physical map's outer div
 * @param physicalRootId the ID of the physical map's outer div
 * @param pageDivIdPrefix the ID of a page's div in the physical map, up to the number
 * @param pageMetsDivType the TYPE of the div in a page's own METS
 * @param rightsSectionIdPrefix the ID of the main METS's {@code amdSec}, up to the number
 */
public record MetsNames(
    String type,
    String physicalRootId,
    String pageDivIdPrefix,
    String pageMetsDivType,
    String rightsSectionIdPrefix) {
  static MetsNames read(DataNode node) {
    node.only("type", "physicalRootId", "pageDivId", "pageMetsDivType", "rightsSectionId");
    return new MetsNames(
        node.get("type").text(),
        node.get("physicalRootId").text(),
        node.get("pageDivId").text(),
        node.get("pageMetsDivType").text(),
        node.get("rightsSectionId").text());
  }
}
