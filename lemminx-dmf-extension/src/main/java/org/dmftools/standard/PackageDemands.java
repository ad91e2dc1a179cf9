package org.dmftools.standard;

import java.util.Set;
import org.dmftools.catalog.DataNode;

/**
 * What the Library's validator demands of a package's folder and its info.xml.
 *
 * @param tolerated the files that may lie beside the package's own, as long as no list names them
 * @param needsVersion whether it fails when info.xml states no version, and its newest is assumed
 * @param comparesIdentifiers whether it looks up the identifiers of info.xml in the main METS
 * @param bareChecksumName whether the list of checksums may lack its prefix
 * @param namesInAnyCase whether it takes the names of files and folders in capitals too
 * @param anyFolderName whether the folder may be named otherwise than {@code packageid}
 */
public record PackageDemands(
    Set<String> tolerated,
    boolean needsVersion,
    boolean comparesIdentifiers,
    boolean bareChecksumName,
    boolean namesInAnyCase,
    boolean anyFolderName) {
  static final PackageDemands NONE =
      new PackageDemands(Set.of(), false, false, false, false, false);

  static PackageDemands read(DataNode file, Standard standard) {
    file.only(
        "tolerated",
        "needsVersion",
        "comparesIdentifiers",
        "bareChecksumName",
        "namesInAnyCase",
        "anyFolderName");
    return new PackageDemands(
        Set.copyOf(file.texts("tolerated")),
        holds(file, "needsVersion", standard),
        holds(file, "comparesIdentifiers", standard),
        holds(file, "bareChecksumName", standard),
        holds(file, "namesInAnyCase", standard),
        holds(file, "anyFolderName", standard));
  }

  private static boolean holds(DataNode file, String demand, Standard standard) {
    return file.find(demand)
        .filter(
            range ->
                ValidatorStance.covers(
                    range.only("from", "to"), standard.family().versions(), standard.version()))
        .isPresent();
  }
}
