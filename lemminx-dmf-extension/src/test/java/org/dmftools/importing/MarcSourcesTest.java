package org.dmftools.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dmftools.build.catalogue.CataloguedRecords;
import org.dmftools.build.catalogue.Filled;
import org.dmftools.build.catalogue.MarcMapping;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Severity;
import org.dmftools.document.CataloguingRules;
import org.dmftools.document.RowMatching;
import org.dmftools.marc.MarcFile;
import org.dmftools.marc.MarcPiece;
import org.dmftools.marc.MarcPlace;
import org.dmftools.standard.Families;
import org.dmftools.standard.Obligation;
import org.dmftools.standard.RecordKind;
import org.dmftools.standard.Row;
import org.dmftools.standard.Standard;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Marc;
import org.dmftools.xml.XmlElement;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the import and the MARC sources of the tables' rows together, in both directions. */
class MarcSourcesTest {
  /**
   * An invented record with every field that a row names. It is a manuscript, to have all dates.
   */
  private static final String EVERYTHING =
      """
      001 tst1
      003 CZ-VzXXX
      007 ta
      008 190102m20192020xr#####eaba###a00#1#cze##
      015 ## $acnb009999991$zcnb009999992
      020 ## $a978-80-00-00000-8$z80-00
      024 2# $a979-0-0000-0000-1$zM-0000
      034 1# $dE0140000$eE0150000$fN0500000$gN0490000
      035 ## $a(OCoLC)1
      041 1# $aeng$bger$ffre$grus$hpol
      072 #7 $a635$xZahradnictví$2Konspekt$924
      080 ## $a635
      100 1# $aNebyl, Ctibor,$d1970-$7tst1$4aut
      130 0# $aJednotný
      210 1# $aZkr.
      240 10 $aUnifikovaný
      242 10 $aTranslated
      245 10 $aNázev$h[rukopis] :$bpodnázev.$n1,$pČást /$cC. Nebyl
      246 30 $aVariantní
      250 ## $a2. vydání
      255 ## $aMěřítko 1:1
      260 ## $aA :$bB,$c2019$e(C :$fD,$g2020)
      264 #0 $aE :$bF,$c2001
      264 #1 $aG :$bH,$c2002
      264 #2 $aI :$bJ,$c2003
      264 #3 $aK :$bL,$c2004
      264 #4 $c©2005
      300 ## $a120 s. :$bil. ;$c21 cm
      310 ## $aRočně
      336 ## $astatický obraz
      337 ## $abez média
      338 ## $asvazek
      440 #0 $aStará edice
      490 1# $aEdice ;$v2
      500 ## $aPoznámka
      520 ## $aShrnutí
      600 17 $aVzorek, Jan$7tst2$2czenas
      610 27 $aSpolek$2czenas
      611 27 $aSjezd$2czenas
      648 #7 $a20. století$2czenas
      650 07 $azahrady$xdějiny$y1900$zČesko$2czenas
      651 #7 $aVzorov$2czenas
      655 #7 $apříručky$2czenas
      700 1# $aSmyšlená, Žofie$4ill
      700 12 $aNebyl, Ctibor.$tDílo
      710 22 $aSpolek.$tStanovy
      711 22 $aSjezd.$tUsnesení
      765 0# $tOriginal
      775 0# $tJiné vydání
      787 0# $tCyklus
      800 1# $aNebyl, Ctibor.$tSpisy
      810 2# $aSpolek.$tPráce
      811 2# $aSjezd.$tSborníky
      830 #0 $aEdice (Vzorov)
      910 ## $aXXX001$bA 123
      """;

  private static final Map<String, String> TYPES =
      Map.of("map", "f", "sheet-music", "d", "graphic", "k");

  /** The sources of rows that fill nothing, as "kind rules path source", each with its reason. */
  private static final Map<String, String> UNFILLED =
      Map.of(
          "\\S+ \\w+ /originInfo/@eventType 264",
              "The indicator chooses the rule, and AACR2 has no events.",
          "\\S+ \\w+ /recordInfo/descriptionStandard (040 e|LDR/18)",
              "These choose the rules of the whole record.",
          "\\S+ RDA /physicalDescription/form 245 h", "RDA has no general material designation.",
          "(graphic|sheet-music) \\w+ /genre 008",
              "Their codes name a musical form or a carrier, and no genre.",
          "(title|set-volume) \\w+ /originInfo/issuance LDR/7",
              "It is m in every set; LDR/19 gives the value.",
          "set-volume \\w+ /identifier (015 [az]|035 a)",
              "These numbers are the title's, and the validator takes each once.",
          "supplement \\w+ /originInfo/dateIssued 008/(7|11)",
              "A supplement's date has no encoding attribute.",
          "supplement AACR /originInfo/frequency 008/18", "Only a serial has its frequency there.");

  private record Use(String path, MarcPiece piece) {}

  static Stream<String> versions() {
    return Families.primary().versions().stream();
  }

  private static String everything(RecordKind kind, CataloguingRules rules, boolean set) {
    boolean rda = rules == CataloguingRules.RDA;
    return "LDR 00000n%sm#a2200000#%s%s4500\n"
            .formatted(TYPES.getOrDefault(kind.id(), "t"), rda ? "i" : "a", set ? "a" : "#")
        + EVERYTHING.replace("041 ", "040 ## $aXXX001$bcze" + (rda ? "$erda" : "") + "\n041 ");
  }

  @ParameterizedTest
  @MethodSource("versions")
  void rowsAndImportNameTheSameSources(String version) {
    Standard standard = Families.primary().at(version);
    MarcMapping mapping = new MarcMapping(standard);
    Set<String> unnamed = new TreeSet<>();
    Set<String> unfilled = new TreeSet<>();
    for (RecordKind kind :
        standard.levels().kinds().stream().filter(each -> each.level().isCatalogued()).toList()) {
      for (CataloguingRules rules : CataloguingRules.values()) {
        boolean set = kind.isInSet() || kind.level().isShared();
        Row root = standard.table(kind.table(), rules.id()).root();
        List<Use> uses = new ArrayList<>();
        String marc = everything(kind, rules, set);
        String ofOneVolume =
            marc.replace("80-00\n", "80-00$q(1. díl)\n").replace("M-0000", "M-0000$q(1. díl)");
        for (String each :
            List.of(
                marc,
                ofOneVolume.replace("$bcze", "$bcze$dXXX002"),
                marc.replace("0ntm", "0nfm"))) {
          Filled filled = mapping.write(MarcFile.of(each).record(null), kind, set);
          XmlElement mods = Doc.of(CataloguedRecords.file(List.of(filled))).root();
          collect(filled, mods, root, "", "", uses, unnamed);
        }
        visit(root, "", uses, source -> unfilled.add(kind + " " + rules + " " + source));
      }
    }
    assertThat(unnamed).as("filled from what the row's hover does not name").isEmpty();
    assertThat(unfilled)
        .as("named by a row and never filled")
        .filteredOn(source -> UNFILLED.keySet().stream().noneMatch(source::matches))
        .isEmpty();
    if (standard == Families.primary().byDefault()) {
      assertThat(UNFILLED.keySet())
          .as("each reason is still needed")
          .allMatch(reason -> unfilled.stream().anyMatch(source -> source.matches(reason)));
    }
  }

  /** Finds each element's row as hover does, in the parsed text. */
  private static void collect(
      Filled filled,
      XmlElement element,
      Row row,
      String above,
      String path,
      List<Use> uses,
      Set<String> unnamed) {
    String marc = Objects.toString(row.marc(), above);
    note(filled, marc, path, uses, unnamed);
    Iterator<XmlElement> children = element.children().iterator();
    for (Filled child : filled.children()) {
      if (child.name().startsWith("@")) {
        Row own = row.attribute(child.name().substring(1));
        note(
            child,
            own == null || own.marc() == null ? marc : own.marc(),
            path + "/" + child.name(),
            uses,
            unnamed);
      } else {
        XmlElement next = children.next();
        collect(
            child,
            next,
            RowMatching.rowOf(next, row),
            marc,
            path + "/" + child.name(),
            uses,
            unnamed);
      }
    }
  }

  private static void note(
      Filled filled, String marc, String path, List<Use> uses, Set<String> unnamed) {
    for (MarcPiece piece : filled.sources()) {
      uses.add(new Use(path, piece));
      if (MarcPlace.allIn(marc).stream().noneMatch(place -> place.names(piece))) {
        unnamed.add(path + " " + piece.field().tag() + " " + piece.code());
      }
    }
  }

  private static void visit(Row row, String path, List<Use> uses, Consumer<String> unfilled) {
    for (MarcPlace place : MarcPlace.allIn(Objects.toString(row.marc(), ""))) {
      for (String code :
          place.codes().isEmpty()
              ? List.of("")
              : List.of(place.codes().split("", place.codes().length()))) {
        MarcPlace one = new MarcPlace(place.tag(), place.second(), place.from(), place.to(), code);
        // A title's row also serves the titles of related items.
        if (uses.stream()
            .noneMatch(use -> (use.path() + "/").contains(path + "/") && one.names(use.piece()))) {
          unfilled.accept(
              (path + " " + place.tag() + (place.from() < 0 ? "" : "/" + place.from()) + " " + code)
                  .strip());
        }
      }
    }
    if (!row.borrowsContent()) {
      Stream.concat(row.attributes().stream(), row.children().stream())
          .filter(child -> child.use() != Obligation.X)
          .forEach(
              child ->
                  visit(
                      child,
                      path + (child.isAttribute() ? "/@" : "/") + child.name(),
                      uses,
                      unfilled));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.1.3", "1.2", "1.4", "2.1", "2.3"})
  void aRecordWithEverythingLacksOnlyItsUrnNbn(String version) {
    Standard standard = Families.primary().at(version);
    Set<String> errors = new TreeSet<>();
    for (RecordKind kind : standard.levels().pageOwner().kinds()) {
      for (CataloguingRules rules : CataloguingRules.values()) {
        String mods =
            Marc.importOf(everything(kind, rules, kind.isInSet())).describe(standard).text();
        Doc.of(mods).withSettings("{\"version\": \"" + version + "\"}").findings().stream()
            .filter(finding -> finding.severity() == Severity.ERROR)
            .map(finding -> finding.message().in(Language.EN))
            .filter(message -> !message.contains("urnnbn"))
            .forEach(message -> errors.add(kind + " " + rules + ": " + message));
      }
    }
    assertThat(errors).isEmpty();
  }
}
