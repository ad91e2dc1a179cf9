package org.dmftools.marc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.RefusalException;
import org.dmftools.importing.MarcImport;
import org.dmftools.standard.Families;
import org.dmftools.standard.Standard;
import org.dmftools.testing.Marc;
import org.dmftools.xml.XmlTree;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MarcFileTest {
  private static final MarcRecord BOOK = only(MarcFile.of(Marc.BOOK));
  private static final Charset CZECH = Charset.forName("windows-1250");

  private static MarcRecord only(MarcFile file) {
    assertThat(file.records()).hasSize(1);
    return file.records().get(0);
  }

  private static String view(String control, String head, String subfield, char blank) {
    return Marc.view(Marc.BOOK, control, head, subfield, blank);
  }

  private static String xml(String control, String head, String subfield, String end) {
    return view(control, head, subfield, ' ')
        .replace("</subfield>\n", "</subfield></" + end + ">\n");
  }

  static Stream<Named<String>> forms() {
    String marcXml =
        xml(
                "<controlfield tag='%s'>%s</controlfield>",
                "<datafield tag='%s' ind1='%s' ind2='%s'>",
                "<subfield code='%s'>%s</subfield>",
                "datafield")
            .replaceFirst("<controlfield tag='LDR'>(.*)</controlfield>", "<leader>$1</leader>");
    return Stream.of(
        Named.of(
            "Aleph's catalogue",
            "FMT\tBK\n"
                + view("%s\t%s", "%s%s%s\t", "|%s %s ", ' ')
                    .replace("    xr     e      0", "----xr-----e------0")),
        Named.of(
            "Aleph with spaces",
            view("%s %s", "%s%s%s ", "|%s %s ", '-').replaceAll("(?m)^(\\d{3}\\d?)-+ ", "$1 ")),
        Named.of(
            "Aleph sequential",
            view("000000001 %s   L %s", "000000001 %s%s%s L ", "$$%s%s", ' ')
                .replace("s2019    ", "s2019^^^^")),
        Named.of(
            "VuFind", view("%s\t%s", "%s\t%s\t%s\t", "|%s %s  ", ' ').replace("LDR", "LEADER")),
        Named.of(
            "VuFind with fixed spaces",
            view("%s\t%s", "%s\t%s\t%s\t", "|%s\u00A0%s\n", '\u00A0').replace("\n\n", "\n")),
        Named.of("a cell to a line", view("%s\n%s", "%s\n%s\n%s\n", "|%s %s ", '#')),
        Named.of("ARL", view("%s\t%s", "%s\t%s%s\t", "$%s %s ", '^').replace("LDR", "LBL")),
        Named.of("dollars and spaces", view("%s %s", "%s %s%s ", "$%s %s ", '_')),
        Named.of("MarcEdit", view("=%s  %s", "=%s  %s%s", "$%s%s", '\\')),
        Named.of("Koha's editor", view("%s %s", "%s %s %s ", "‡%s%s", '_').replace("LDR", "000")),
        Named.of(
            "Koha's plain view",
            view("%s     %s", "%s %s%s", " _%s%s\n      ", ' ').replaceAll("\n +\n", "\n")),
        Named.of("ISO 2709", Marc.iso2709(Marc.BOOK, UTF_8)),
        Named.of(
            "MARCXML",
            "<collection xmlns='http://www.loc.gov/MARC21/slim'><record>"
                + marcXml
                + "</record></collection>"),
        Named.of(
            "MARCXML with a prefix in OAI-PMH",
            "<OAI-PMH><record><metadata><m:record xmlns:m='urn:x'>"
                + marcXml.replaceAll("<(/?)", "<$1m:")
                + "</m:record></metadata></record></OAI-PMH>"),
        Named.of(
            "OAI-MARC",
            "<present><oai_marc>"
                + xml(
                    "<fixfield id='%s'>%s</fixfield>",
                    "<varfield id='%s' i1='%s' i2='%s'>",
                    "<subfield label='%s'>%s</subfield>",
                    "varfield")
                + "</oai_marc></present>"));
  }

  @Test
  void readsFieldsIndicatorsAndSubfields() {
    assertThat(BOOK.fields("264"))
        .containsExactly(
            new MarcField(
                "264",
                ' ',
                '1',
                "",
                List.of(
                    new Subfield('a', "Vzorov :"),
                    new Subfield('b', "Smyšlené nakladatelství,"),
                    new Subfield('c', "2019"))));
    assertThat(BOOK.fields("008").get(0).value())
        .isEqualTo("190102s2019    xr     e      000 0 cze  ");
    assertThat(BOOK.caption()).isEqualTo("Řeřicha a šťovík / Smyšlená, Žofie, 2019");
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormGivesTheSameRecordHoweverItIsSaved(String text) {
    assertThat(MarcFile.of(text)).isEqualTo(new MarcFile(List.of(BOOK), List.of()));
    for (byte[] saved :
        List.of(
            ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8),
            ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
            text.getBytes(StandardCharsets.UTF_16BE),
            Normalizer.normalize(text, Normalizer.Form.NFD).getBytes(UTF_8),
            text.getBytes(CZECH))) {
      assertThat(only(MarcFile.of(saved))).isEqualTo(BOOK);
    }
  }

  @Test
  void severalRecordsAreToldApart() {
    forms()
        .map(Named::getPayload)
        .filter(text -> !text.startsWith("<"))
        .forEach(
            text -> {
              assertThat(MarcFile.of(text + text).records()).containsExactly(BOOK, BOOK);
              assertThat(MarcFile.of(text + "\r\n" + text).records()).containsExactly(BOOK, BOOK);
            });
  }

  @Test
  void linesMayWrapAtAnySpace() {
    String text = Marc.book("500 ## $aVyšlo 20 000 výt. a 150 kusů roku 1990$5XXX001");
    MarcRecord whole = only(MarcFile.of(text));
    String spaced = Marc.view(text, "%s %s", "%s_%s%s_", "$%s %s ", '#');
    Random random = new Random(15);
    for (int i = 0; i < 100; i++) {
      String wrapped =
          Pattern.compile("(?<!^.{3}) (?=.)", Pattern.MULTILINE)
              .matcher(spaced)
              .replaceAll(
                  space -> random.nextInt(3) == 0 ? "\n" + " ".repeat(random.nextInt(2) * 8) : " ")
              .replace('_', ' ');
      assertThat(only(MarcFile.of(wrapped))).as(wrapped).isEqualTo(whole);
    }
  }

  @Test
  void blanksThatAPageRanTogetherKeepWhatIsCertain() {
    MarcRecord squeezed =
        only(
            MarcFile.of(
                Marc.view(Marc.SET, "%s %s", "%s %s%s ", "|%s %s ", ' ').replaceAll(" +", " ")));
    MarcRecord whole = only(MarcFile.of(Marc.SET));
    assertThat(squeezed.fields())
        .filteredOn(field -> !field.tag().equals("008"))
        .isSubsetOf(whole.fields())
        .hasSize(16);
    assertThat(squeezed.fields("008").get(0).value()).matches("190102s2019    xr \\?{17}cze  ");
    assertThat(squeezed.hasSqueezedCodes()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "'00757nam a2200241 4500', 'nam  '",
    "'nam a22 a 4500', 'nama '",
    "'01025cem a22002771 4500', 'cem  '",
    "'01025nam a2200277 a4500', 'nam a'",
    "'-----nas-a22--------4500', 'nas  '",
    "'01312nam a2200373 ia450', 'namia'",
    "'04500nam a2204501 ia4500', 'namia'",
    "'     ncm a22     3i 4500', 'ncmi '"
  })
  void aLeaderKeepsItsPositions(String written, String expected) {
    String leader =
        only(MarcFile.of("LDR " + written + "\n245 10 $aNázev")).fields().get(0).value();
    assertThat(leader.substring(5, 8) + leader.substring(18, 20)).isEqualTo(expected);
  }

  @Test
  void aSignInATextStartsNoSubfield() {
    assertThat(only(MarcFile.of("020 ## $a123$c$25.00\n245 10 $aCena {dollar}a")).fields())
        .flatMap(MarcField::subfields)
        .extracting(Subfield::value)
        .containsExactly("123", "$25.00", "Cena $a");
    assertThat(only(MarcFile.of("245 10 |a Buď|anebo |c A | B")).fields("245").get(0).subfields())
        .extracting(Subfield::value)
        .containsExactly("Buď|anebo", "A | B");
  }

  @Test
  void strayLinesAndAGuessedEncodingAreMentioned() {
    MarcFile file = MarcFile.of(("Úplné zobrazení\n" + Marc.BOOK + "\nZpět").getBytes(CZECH));
    assertThat(only(file)).isEqualTo(BOOK);
    assertThat(file.notes())
        .map(note -> note.in(Language.EN))
        .satisfiesExactly(
            note -> assertThat(note).contains("2 in all", "Úplné zobrazení"),
            note -> assertThat(note).contains("windows-1250"));
  }

  @Test
  void marc8IsToldFromACodePage() {
    String head = "LDR 00000nam##2200000#a#4500\n245 10 $a";
    assertThat(
            only(MarcFile.of(
                    Marc.iso2709(
                            head + "\u00E9Re\u00E9richa mal\u00E2a", StandardCharsets.ISO_8859_1)
                        .getBytes(StandardCharsets.ISO_8859_1)))
                .caption())
        .isEqualTo("Řeřicha malá");
    assertThat(
            only(MarcFile.of(Marc.iso2709(head + "Léto a řeřicha", CZECH).getBytes(CZECH)))
                .caption())
        .isEqualTo("Léto a řeřicha");
  }

  @Test
  void noEntityIsLoaded(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "cizí");
    String record =
        "<record><datafield tag='245'><subfield code='a'>%s</subfield></datafield></record>";
    assertThatThrownBy(
            () ->
                MarcFile.of(
                    "<!DOCTYPE record [<!ENTITY e SYSTEM '"
                        + other.toUri()
                        + "'>]>"
                        + record.formatted("&e;")))
        .isInstanceOf(RefusalException.class);
    assertThat(
            only(MarcFile.of(
                    "<!DOCTYPE record SYSTEM '" + other.toUri() + "'>" + record.formatted("Název")))
                .caption())
        .isEqualTo("Název");
  }

  @Test
  void whatCannotBeReadIsRefusedWithItsCause() {
    String iso = Marc.iso2709(Marc.BOOK, UTF_8);
    assertThatThrownBy(() -> MarcFile.of(iso + iso.substring(0, 400)))
        .hasMessageContaining("record 2 in ISO 2709");
    assertThatThrownBy(() -> MarcFile.of("<record>\n<leader>")).hasMessageContaining("line 2");
    assertThatThrownBy(() -> MarcFile.of("<mods/>")).hasMessageContaining("No MARC record");
    assertThatThrownBy(() -> MarcFile.of(new byte[0])).hasMessageContaining("No MARC record");
    byte[] spoilt = Marc.BOOK.getBytes(UTF_8);
    spoilt[spoilt.length - 3] = (byte) 0xFF;
    assertThatThrownBy(() -> MarcFile.of(spoilt)).hasMessageContaining("not in UTF-8");
  }

  @Test
  void damagedInputIsRefusedOrGivesWellFormedMods() {
    Random random = new Random(2709);
    Standard standard = Families.primary().byDefault();
    int described = 0;
    for (String form : forms().map(Named::getPayload).toList()) {
      for (int i = 0; i < 20; i++) {
        StringBuilder text = new StringBuilder(form);
        for (int slip = 0; slip < 3; slip++) {
          int at = random.nextInt(text.length());
          String signs = "$|<>[(.,\n\u001E\u001F\u0001 7";
          text.replace(
              at,
              at + random.nextInt(12),
              String.valueOf(signs.charAt(random.nextInt(signs.length()))));
        }
        try {
          String mods = new MarcImport(MarcFile.of(text.toString()), 1).describe(standard).text();
          assertThat(XmlTree.parse(mods).syntaxFault()).as(text.toString()).isEmpty();
          described++;
        } catch (RefusalException e) {
          assertThat(e.reason().in(Language.CS)).isNotBlank();
        }
      }
    }
    assertThat(described).isGreaterThan(100);
  }
}
