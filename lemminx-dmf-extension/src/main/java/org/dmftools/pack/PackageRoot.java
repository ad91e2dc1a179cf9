package org.dmftools.pack;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.FileRole;
import org.dmftools.standard.Family;
import org.jspecify.annotations.Nullable;

/**
 * A folder that is a package, and the names of its three own files; any of them may be missing.
 *
 * @param infoIsOurs false when the file named like info.xml holds something else
 * @param otherStandard whether it holds a publication of a family that is not judged
 * @param family the one that its main METS is judged by
 */
public record PackageRoot(
    Path folder,
    @Nullable String info,
    @Nullable String mets,
    @Nullable String md5,
    boolean infoIsOurs,
    boolean otherStandard,
    Family family) {
  /** The name of the folder, which is the package's identifier. */
  public String name() {
    return PathInPackage.nameOf(folder.toAbsolutePath().normalize());
  }

  /** Whether a path is that of info.xml, the main METS or the MD5 file. */
  public boolean isOwnFile(String path) {
    return path.equals(info) || path.equals(mets) || path.equals(md5);
  }

  /** The path in this package of a document's file; null when it has none. */
  public @Nullable String pathOf(DmfDocument document) {
    Path file = document.path();
    return file == null
        ? null
        : PathInPackage.parse(
            folder
                .toAbsolutePath()
                .normalize()
                .relativize(file.toAbsolutePath().normalize())
                .toString());
  }

  /** The file that carries the findings about the folder as a whole. */
  public @Nullable String host() {
    return infoIsOurs ? info : mets;
  }

  public boolean isHost(DmfDocument document) {
    String host = host();
    return host != null && host.equals(pathOf(document));
  }

  /** Whether it is info.xml or the MD5 file itself, which have no line in the MD5 file. */
  public boolean needsNoChecksum(PackageFile file) {
    return file.path().equals(info) || file.path().equals(md5);
  }

  /** The kind of page file that a folder of this name holds. */
  public static Optional<FileRole> roleOfFolder(String name) {
    return Arrays.stream(FileRole.values())
        .filter(role -> role.folder().equalsIgnoreCase(name))
        .findFirst();
  }
}
