package org.dmftools.document;

/** What a file is to us, and so which checks take it. */
public enum DocumentKind {
  MAIN_METS,
  /** The {@code amd_mets} of one page. */
  PAGE_METS,
  /** A stand-alone {@code mods} or {@code modsCollection} with a record of a DMF level. */
  MODS,
  INFO,
  ALTO,
  /** Too broken to tell, though it should be one of ours. */
  DAMAGED,
  /** Follows one of the National Library's other standards: periodicals, e-born or sound. */
  OUT_OF_SCOPE,
  /** Any other XML, which is left alone. */
  FOREIGN,
  /** A package's list of checksums. */
  MD5,
  /** The plain text of one page. */
  OCR_TEXT,
  /** A master or a user copy. It has no text; its package knows what is in it. */
  IMAGE,
  /** XML among a package's page files that is not what its folder or name promises. */
  MISPLACED,
  /** A package as a whole. Its findings stand in its info.xml, else in its main METS. */
  PACKAGE,
  /** A book among the others of one run. Its findings stand in its main METS. */
  DELIVERY,
  /** The settings of a file. Their findings stand in that file. */
  SETTINGS;

  /** One of {@link FileKinds#NAMES}. */
  public String fileKind() {
    return switch (this) {
      case MAIN_METS -> "mets";
      case PAGE_METS -> "amd";
      case MODS -> "mods";
      case INFO -> "info";
      case ALTO -> "alto";
      case OCR_TEXT -> "txt";
      case IMAGE -> "image";
      case MD5 -> "md5";
      default -> "other";
    };
  }

  /** Whether it is judged by our standard. */
  public boolean isJudged() {
    return this != OUT_OF_SCOPE && this != FOREIGN;
  }

  /** Whether its checks read the file as XML, and so need it to be well-formed. */
  public boolean isXml() {
    return switch (this) {
      case MAIN_METS, PAGE_METS, MODS, INFO, ALTO, DAMAGED, OUT_OF_SCOPE, FOREIGN -> true;
      case MD5, OCR_TEXT, IMAGE, MISPLACED, PACKAGE, DELIVERY, SETTINGS -> false;
    };
  }
}
