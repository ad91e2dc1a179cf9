package org.dmftools.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Finding;
import org.dmftools.edit.Edit;
import org.dmftools.testing.Books;
import org.dmftools.testing.Doc;
import org.dmftools.testing.FixAudit;
import org.dmftools.testing.Samples;
import org.dmftools.testing.SlipReach;
import org.dmftools.testing.Slips;
import org.dmftools.testing.Slips.Kind;
import org.dmftools.testing.Slips.Slip;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds of findings and fixes for any slip in a clean file. The slips are seeded. */
class SlipPropertiesTest {
  private static final long SEED = 1;

  static Stream<Named<Doc>> samples() throws IOException {
    return Stream.of(
        Named.of("set", Samples.set()),
        Named.of("no DMDID", Books.withoutPageReferences(Samples.book())),
        read("amdsec/amd_mets_tst001-000008_0003.xml"),
        read("alto/alto_tst001-000008_0003.xml"),
        read("info_tst001-000008.xml"));
  }

  private static Named<Doc> read(String file) throws IOException {
    return Named.of(file, Samples.packaged(file));
  }

  private static Stream<Slip> slips(Doc clean, long seed) {
    return Slips.distinct(Slips.of(clean, seed)).stream();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void eachFaultOfASlipGivesOneFindingAtMostAndEveryFixKeepsItsPromise(Doc clean) {
    assertThat(FixAudit.faults(clean)).isEmpty();
    List<Slip> slips = slips(clean, SEED).toList();
    assertThat(slips.stream().map(Slip::kind)).contains(Kind.DELETE, Kind.EMPTY, Kind.COPY);
    assertThat(slips.parallelStream().flatMap(slip -> flaws(clean, slip)).toList()).isEmpty();
  }

  private static Stream<String> flaws(Doc clean, Slip slip) {
    Doc doc = clean.edited(slip.edits());
    List<Finding> faults = FixAudit.faults(doc);
    List<String> flaws = new ArrayList<>(FixAudit.flaws(doc, faults));
    if ((faults.size() > 1 && faults.size() > SlipReach.of(clean, slip))
        || faults.stream().anyMatch(each -> each.code().startsWith("internal"))) {
      flaws.add("gives " + doc.brief());
    }
    return flaws.stream().map(flaw -> slip + ": " + flaw);
  }

  @ParameterizedTest
  @MethodSource("samples")
  void fixingSeveralSlipsAddsNoFindingAndTwiceEqualsOnce(Doc clean) {
    for (long seed = 0; seed < 4; seed++) {
      Doc doc = Slips.together(clean, slips(clean, seed).limit(12).toList());
      FixAll once = fixAll(doc);
      assertThat(Edit.apply(doc.text(), once.edits())).isEqualTo(once.text());
      assertThat(fixAll(Doc.of(once.text())).edits()).as("seed %d", seed).isEmpty();
      List<String> before =
          new ArrayList<>(FixAudit.faults(doc).stream().map(Finding::code).toList());
      assertThat(once.remaining())
          .filteredOn(
              left -> left.severity().isAtLeast(Severity.WARNING) && !before.remove(left.code()))
          .as("seed %d", seed)
          .isEmpty();
    }
  }

  /** The text comes back to the byte, so nothing outside the slips was touched. */
  @Test
  void slipsOfCaseInFixedValuesAndIdsAreUndoneExactly() {
    Doc clean = Doc.of(Samples.set().text().replace(">\n", "> <!-- č -->\r\n").replace('"', '\''));
    for (long seed = 0; seed < 3; seed++) {
      List<Slip> chosen =
          slips(clean, seed)
              .filter(slip -> slip.kind() == Kind.CASE)
              .filter(
                  slip ->
                      slip.place()
                          .matches(".*@(TYPE|USE|MDTYPE|MIMETYPE|encoding)|/(MODS|DC)MD_.*@ID"))
              .filter(slip -> !slip.place().equals("/PHYSICAL/div/@TYPE"))
              .limit(15)
              .toList();
      assertThat(chosen).hasSize(15);
      assertThat(fixAll(Slips.together(clean, chosen)).text()).isEqualTo(clean.text());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (MODSMD|MODS|DCMD)_PAGE_0*(\\d+); $1_PAGE_$2
          "MODS_PAGE_\\d+; "MODS_PAGE
          \\R *<mets:smLink [^>]*[13579]"/>; ''
          \\R *<mets:smLink [^>]*/>; ''
          """)
  void aSlipOnEveryPageIsUndone(String regex, String replacement) {
    Doc clean = Books.numbered(40);
    Doc doc = Doc.of(clean.text().replaceAll(regex, replacement));
    assertThat(doc.text()).isNotEqualTo(clean.text());
    assertThat(fixAll(doc).text()).isEqualTo(clean.text());
  }

  @Test
  void twoGroupsOfOneKindAreNotGivenOneId() {
    Doc doc =
        Doc.of(
            Samples.book()
                .text()
                .replace("usercopy/uc_", "mastercopy/mc_")
                .replace("_IMGGRP", "_FILES"));
    assertThat(Doc.of(fixAll(doc).text()).brief("id.duplicate")).isEmpty();
  }

  private static FixAll fixAll(Doc doc) {
    return FixAll.of(doc.analysis(), finding -> true, () -> {});
  }
}
