package org.dmftools.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.RefusalException;
import org.dmftools.crosswalk.DcGenerator;
import org.dmftools.crosswalk.Mapping;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;

class DublinCoreTest {
  private static final List<String> SAMPLES =
      List.of("single-volume-rda", "set-aacr", "map", "graphic", "sheet-music");
  private static final List<String> TEXTS =
      List.of(
          "",
          "Praha",
          "praha :",
          "L'",
          "a &amp; b",
          "Novák,",
          "1901",
          "?",
          "x\n  y",
          "uuid:1",
          "model:map");
  private static final List<String> ELEMENTS =
      List.of(
          "<titleInfo><nonSort>%s</nonSort><title>%s</title><subTitle>%s</subTitle></titleInfo>",
          "<name><namePart type='date'>%s</namePart><namePart type='x'>%s</namePart><namePart type='family'>%s</namePart></name>",
          "<name><etal>%s</etal><namePart>%s</namePart></name>",
          "<subject><name><namePart>%s</namePart></name><topic>%s</topic></subject>",
          "<identifier type='uuid'>%s</identifier><identifier>%s</identifier>",
          "<identifier type='isbn' invalid='YES'>%s</identifier><identifier type='isbn'>%s</identifier>",
          "<part><extent><start>%s</start><end>%s</end></extent></part>",
          "<originInfo><place><placeTerm>%s</placeTerm></place><dateIssued>%s</dateIssued></originInfo>",
          "<note>%s</note><genre authority='czenas'>%s</genre>");
  private static final List<String> DC_NAMES =
      List.of("title", "creator", "identifier", "type", "date", "coverage", "subject");

  private static String any(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** A sample with odd MODS elements added to its records, and DC elements added and dropped. */
  private static Doc disturbed(long seed) {
    Random random = new Random(seed);
    String text = Samples.load("clean/" + any(SAMPLES, random)).text();
    text =
        Pattern.compile("</mods:mods>|<dc:\\w+>[^<]*</dc:\\w+>")
            .matcher(text)
            .replaceAll(match -> Matcher.quoteReplacement(disturbed(match.group(), random)));
    return Doc.of(text);
  }

  private static String disturbed(String markup, Random random) {
    if (markup.startsWith("</")) {
      String added =
          (any(ELEMENTS, random) + any(ELEMENTS, random))
              .formatted(Stream.generate(() -> any(TEXTS, random)).limit(6).toArray());
      return added.replaceAll("<(/?)", "<$1mods:") + markup;
    }
    return switch (random.nextInt(6)) {
      case 0 -> "";
      case 1 -> "<dc:%1$s>%2$s</dc:%1$s>".formatted(any(DC_NAMES, random), any(TEXTS, random));
      default -> markup;
    };
  }

  private static List<Edit> refresh(Doc doc) {
    Analysis analysis = doc.analysis();
    return analysis.document().records().stream()
        .flatMap(record -> DublinCore.refresh(analysis, record).stream())
        .toList();
  }

  private static List<String> dcFindings(Doc doc) {
    return doc.withSettings("{\"severity\": \"hint\"}").brief("dc.");
  }

  private static Doc withoutDc(Doc doc) {
    return Doc.of(doc.text().replaceAll("(?s)\\s*<mets:dmdSec ID=\"DCMD.*?</mets:dmdSec>", ""));
  }

  @Property(seed = "1", tries = 60)
  void theStylesheetAndTheCheckMapAlike(@ForAll long seed) {
    Analysis analysis = disturbed(seed).analysis();
    for (ModsRecord record : analysis.document().records()) {
      assertThat(DcGenerator.values(record, analysis.standard()))
          .isEqualTo(Mapping.values(record, analysis.standard()));
    }
  }

  @Property(seed = "2", tries = 30)
  void generatedDcIsSilent(@ForAll long seed) {
    Doc bare = withoutDc(disturbed(seed));
    Doc generated = bare.edited(refresh(bare));
    assertThat(generated.analysis().document().records()).allMatch(record -> record.dc() != null);
    assertThat(dcFindings(generated)).isEmpty();
  }

  @Property(seed = "3", tries = 60)
  void refreshedDcIsSilentAndStaysAsItIs(@ForAll long seed) {
    Doc doc = disturbed(seed);
    Doc refreshed = doc.edited(refresh(doc));
    // A refresh keeps what MODS says nothing of.
    assertThat(dcFindings(refreshed)).allMatch(finding -> finding.startsWith("info dc.no-source"));
    assertThat(refresh(refreshed)).isEmpty();
  }

  @Test
  void aGeneratedSectionJoinsNamesAndTitles() {
    Doc bare =
        withoutDc(Samples.book())
            .replace("<mods:title>", "<mods:nonSort>Ten </mods:nonSort><mods:title>");
    Doc generated = bare.edited(refresh(bare));
    assertThat(generated.brief()).isEmpty();
    assertThat(generated.text())
        .contains(
            "<mets:dmdSec ID=\"DCMD_VOLUME_0001\">",
            "<dc:title>Ten Rok ve smyšlené zahradě</dc:title>",
            "<dc:creator>Smyšlená, Alena</dc:creator>",
            "<dc:identifier>urnnbn:urn:nbn:cz:tst001-000001</dc:identifier>")
        .doesNotContain("<dc:title>Smyšlená knižnice");
  }

  @Test
  void anEmptySectionIsFilledAndAnOccupiedOneRefused() {
    Doc empty = Samples.book().without("oai_dc:dc");
    assertThat(empty.edited(refresh(empty)).brief()).isEmpty();
    Doc occupied = Samples.book().replaceMatch("<oai_dc:dc>.*?</oai_dc:dc>", "<other/>");
    assertThatThrownBy(() -> refresh(occupied)).isInstanceOf(RefusalException.class);
  }
}
