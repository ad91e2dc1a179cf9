package org.dmftools.catalog;

/** Facts about this build. */
public final class Product {
  private Product() {}

  public static String version() {
    return DataFiles.BUNDLED.read("product").get("version").text();
  }
}
