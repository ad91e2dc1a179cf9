package org.dmftools.pagination.ocr;

/** The types of page that a text can make plain (PPM 1.2.1). */
public enum PageSort {
  BLANK("blank"),
  TITLE_PAGE("titlePage"),
  CONTENTS("tableOfContents"),
  INDEX("index");

  private final String value;

  PageSort(String value) {
    this.value = value;
  }

  /** As the PPM writes it. */
  public String value() {
    return value;
  }
}
