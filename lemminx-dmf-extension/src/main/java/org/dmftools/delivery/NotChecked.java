package org.dmftools.delivery;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PackageText;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageRoot;
import org.dmftools.pack.PathInPackage;
import org.dmftools.rule.pack.PackageContent;
import org.dmftools.store.Packages;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** Says why a file that a user named is not one that we judge. */
public final class NotChecked {
  /** With the parts of a split archive, and one that is still being downloaded. */
  private static final Pattern ARCHIVE =
      Pattern.compile(
          "(?is).*\\.(zip|zipx|z\\d\\d|7z|rar|tar|t[gbx]z|tbz2|gz|bz2|xz|zst|iso)(\\.(\\d+|part|partial|filepart|crdownload|tmp))?");

  private NotChecked() {}

  public static boolean isArchive(Path file) {
    return ARCHIVE.matcher(String.valueOf(file.getFileName())).matches();
  }

  /** The reason where the name settles it, which spares reading gigabytes. */
  public static Optional<Message> byName(Path file) {
    if (isArchive(file)) {
      return Optional.of(PackageText.skipArchive());
    }
    String name = PathInPackage.foldedName(file);
    if (name.endsWith(".md5")) {
      return Optional.of(PackageText.skipMd5());
    }
    return PackageFile.isImageName(name) ? Optional.of(PackageText.skipImage()) : Optional.empty();
  }

  /** The reason where the content shows one. A file named *.xml that is no XML is damaged. */
  public static Optional<Message> byContent(DmfDocument document, Path file) {
    String name = PathInPackage.foldedName(file);
    XmlElement root = document.tree().root();
    boolean noXml = !document.text().stripLeading().startsWith("<");
    if (noXml
        && !name.endsWith(".xml")
        && (document.kind() == DocumentKind.DAMAGED || document.kind() == DocumentKind.FOREIGN)) {
      return Optional.of(
          document.text().startsWith("PK\3\4")
              ? PackageText.skipArchive()
              : name.endsWith(".txt") ? PackageText.skipText() : PackageText.skipNotXml());
    }
    if (document.kind() != DocumentKind.FOREIGN) {
      return Optional.empty();
    }
    if (Packages.ON_DISK.around(file).filter(PackageRoot::otherStandard).isPresent()) {
      return Optional.of(PackageText.skipOtherStandard());
    }
    if (document.isInfoInANamespace()) {
      return Optional.of(PackageContent.notOurInfo(String.valueOf(file.getFileName())));
    }
    if (root != null && root.namespace().equals(Namespaces.MODS)) {
      return Optional.of(PackageText.skipCatalogue());
    }
    return Optional.of(
        root == null
            ? PackageText.skipNotXml()
            : root.namespace().isEmpty()
                ? PackageText.skipForeign(root.name())
                : PackageText.skipForeignIn(root.name(), root.namespace()));
  }
}
