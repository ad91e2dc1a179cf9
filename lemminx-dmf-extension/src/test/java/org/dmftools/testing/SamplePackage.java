package org.dmftools.testing;

import static org.assertj.core.api.Assertions.assertThat;

/** The files of the sample package. */
public final class SamplePackage {

  private SamplePackage() {}

  public static Doc amd() {
    return Samples.packaged("amdsec/amd_mets_tst001-000008_0003.xml");
  }

  public static Doc alto(int page) {
    return Samples.packaged("alto/alto_tst001-000008_000" + page + ".xml");
  }

  public static Doc info() {
    return Samples.packaged("info_tst001-000008.xml");
  }

  public static Doc mets() {
    return Samples.packaged("mets_tst001-000008.xml");
  }

  /** A pattern for a whole techMD or digiprovMD. */
  public static String section(String id) {
    return "<mets:\\w+ ID=\"" + id + "\">.*?</mets:(?:tech|digiprov)MD>";
  }

  /** Replaces the first match after the start of a section. */
  public static Doc in(Doc doc, String id, String regex, String replacement) {
    return doc.replaceMatch("( ID=\"" + id + "\".*?)" + regex, "$1" + replacement);
  }

  /** The document has just this finding, and none after its fix. */
  public static void assertMended(Doc doc, String finding) {
    assertThat(doc.brief()).containsExactly(finding);
    assertThat(doc.fixed(doc.findings().get(0).code()).brief()).isEmpty();
  }
}
