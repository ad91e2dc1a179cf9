package org.dmftools.catalog.example;

import org.dmftools.catalog.ExampleText;
import org.dmftools.catalog.Message;

/** The kind of file, or the listing, that some lines of an example stand in. */
public enum ExamplePlace {
  MAIN_METS,
  MODS,
  DC,
  OTHER_BOOK,
  PAGE_METS,
  ALTO,
  OCR_TEXT,
  IMAGE,
  INFO,
  MD5,
  FILES,
  PACKAGE_FOLDER,
  SETTINGS,
  SCHEMATRON,
  PROGRAM;

  public Message caption() {
    return switch (this) {
      case MAIN_METS -> ExampleText.placeMainMets();
      case MODS -> ExampleText.placeMods();
      case DC -> ExampleText.placeDc();
      case OTHER_BOOK -> ExampleText.placeOtherBook();
      case PAGE_METS -> ExampleText.placePageMets();
      case ALTO -> ExampleText.placeAlto();
      case OCR_TEXT -> ExampleText.placeOcrText();
      case IMAGE -> ExampleText.placeImage();
      case INFO -> ExampleText.placeInfo();
      case MD5 -> ExampleText.placeMd5();
      case FILES -> ExampleText.placeFiles();
      case PACKAGE_FOLDER -> ExampleText.placePackageFolder();
      case SETTINGS -> ExampleText.placeSettings();
      case SCHEMATRON -> ExampleText.placeSchematron();
      case PROGRAM -> ExampleText.placeProgram();
    };
  }
}
