package org.dmftools.document;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.dmftools.catalog.DocumentText;
import org.dmftools.catalog.Message;
import org.dmftools.standard.Spelling;

/** The five files that every page has (DMF 5, 6 and 7.5.1). */
public enum FileRole {
  MC("MC_IMGGRP", "mastercopy", "mc_", ".jp2"),
  UC("UC_IMGGRP", "usercopy", "uc_", ".jp2"),
  ALTO("ALTOGRP", "alto", "alto_", ".xml"),
  TXT("TXTGRP", "txt", "txt_", ".txt"),
  AMD("TECHMDGRP", "amdsec", "amd_mets_", ".xml");

  private final String groupId;
  private final String folder;
  private final String prefix;
  private final String extension;

  FileRole(String groupId, String folder, String prefix, String extension) {
    this.groupId = groupId;
    this.folder = folder;
    this.prefix = prefix;
    this.extension = extension;
  }

  /** The ID of its {@code fileGrp} in the main METS. */
  public String groupId() {
    return groupId;
  }

  public String folder() {
    return folder;
  }

  public String prefix() {
    return prefix;
  }

  public String extension() {
    return extension;
  }

  public Message label() {
    return switch (this) {
      case MC -> DocumentText.fileMc();
      case UC -> DocumentText.fileUc();
      case ALTO -> DocumentText.fileAlto();
      case TXT -> DocumentText.fileTxt();
      case AMD -> DocumentText.fileAmd();
    };
  }

  public static Optional<FileRole> ofGroupId(String id) {
    String folded = Spelling.fold(id);
    return Arrays.stream(values())
        .filter(role -> Spelling.fold(role.groupId).equals(folded))
        .findFirst();
  }

  /** The role that a path's folder or file name shows. */
  public static Optional<FileRole> ofPath(String path) {
    String normal = "/" + path.replace('\\', '/').toLowerCase(Locale.ROOT);
    String name = normal.substring(normal.lastIndexOf('/') + 1);
    return Arrays.stream(values())
        .filter(
            role -> normal.endsWith("/" + role.folder + "/" + name) || name.startsWith(role.prefix))
        .findFirst();
  }
}
