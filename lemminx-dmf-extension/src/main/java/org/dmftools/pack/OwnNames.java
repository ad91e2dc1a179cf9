package org.dmftools.pack;

/** The names that DMF 6 gives to the three files at the top of a package. */
public record OwnNames(String packageName) {
  public String mets() {
    return "mets_" + packageName + ".xml";
  }

  public String info() {
    return "info_" + packageName + ".xml";
  }

  public String md5() {
    return "md5_" + packageName + ".md5";
  }
}
