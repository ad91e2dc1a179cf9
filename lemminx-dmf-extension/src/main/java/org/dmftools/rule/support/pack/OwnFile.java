package org.dmftools.rule.support.pack;

import org.dmftools.document.DmfDocument;
import org.dmftools.pack.PackageRoot;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The two files that info.xml names in elements of their own (DMF 5.1). */
public enum OwnFile {
  MAIN_METS("mainmets"),
  MD5("checksum");

  private final String element;

  OwnFile(String element) {
    this.element = element;
  }

  /** Its real name; null when the package lacks it. */
  public @Nullable String nameIn(PackageRoot root) {
    return switch (this) {
      case MAIN_METS -> root.mets();
      case MD5 -> root.md5();
    };
  }

  public @Nullable XmlElement elementIn(DmfDocument info) {
    XmlElement root = info.tree().root();
    return root == null ? null : root.first(element);
  }
}
