package org.dmftools.check.technical;

import static org.assertj.core.api.Assertions.assertThat;

import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;

/** The files of the sample package. */
final class SamplePackage {

  private SamplePackage() {}

  static Doc amd() {
    return Samples.packaged("amdsec/amd_mets_tst001-000008_0003.xml");
  }

  static Doc alto(int page) {
    return Samples.packaged("alto/alto_tst001-000008_000" + page + ".xml");
  }

  static Doc info() {
    return Samples.packaged("info_tst001-000008.xml");
  }

  static Doc mets() {
    return Samples.packaged("mets_tst001-000008.xml");
  }

  /** A pattern for a whole techMD or digiprovMD. */
  static String section(String id) {
    return "<mets:\\w+ ID=\"" + id + "\">.*?</mets:(?:tech|digiprov)MD>";
  }

  /** Replaces the first match after the start of a section. */
  static Doc in(Doc doc, String id, String regex, String replacement) {
    return doc.replaceMatch("( ID=\"" + id + "\".*?)" + regex, "$1" + replacement);
  }

  /** The document has just this finding, and none after its fix. */
  static void assertMended(Doc doc, String finding) {
    assertThat(doc.brief()).containsExactly(finding);
    assertThat(doc.fixed(doc.findings().get(0).code()).brief()).isEmpty();
  }
}
