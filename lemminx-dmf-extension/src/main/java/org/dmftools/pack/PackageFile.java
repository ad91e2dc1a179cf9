package org.dmftools.pack;

import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.regex.Pattern;
import org.dmftools.document.FileRole;
import org.dmftools.xml.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * A file as it was when its package was listed.
 *
 * @param path from the package's folder, with forward slashes
 * @param regular false for a link, a pipe or a device, which is never opened
 */
public record PackageFile(
    String path, Path location, long size, FileTime modified, boolean regular) {
  private static final Pattern IMAGE =
      Pattern.compile("(?i)\\.(jp[2xf]|j2k|jpe?g|tiff?|png|djvu)$");

  public String name() {
    return PathInPackage.nameOf(path);
  }

  public String folder() {
    return PathInPackage.folderOf(path);
  }

  /** The kind of page file that its folder or name shows. */
  public @Nullable FileRole role() {
    return PackageRoot.roleOfFolder(folder()).or(() -> FileRole.ofPath(path)).orElse(null);
  }

  public boolean hasExtension(String extension) {
    return PathInPackage.fold(path).endsWith(extension);
  }

  public boolean isImage() {
    return role() == FileRole.MC || role() == FileRole.UC || isImageName(path);
  }

  public static boolean isImageName(String name) {
    return IMAGE.matcher(name).find();
  }

  /** Whether it is small enough to be read as text. */
  public boolean fitsInMemory() {
    return SourceFile.fitsInMemory(size);
  }
}
