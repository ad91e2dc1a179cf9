package org.dmftools.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.completion.Completions;
import org.dmftools.assist.hover.Explanation;
import org.dmftools.assist.navigation.IdOccurrence;
import org.dmftools.assist.navigation.IdRename;
import org.dmftools.assist.navigation.Jumps;
import org.dmftools.assist.navigation.Outline;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.RefusalException;
import org.dmftools.check.Finding;
import org.dmftools.document.DmfDocument;
import org.dmftools.edit.Edit;
import org.dmftools.engine.FixAll;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.dmftools.testing.Saving;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnyOffsetTest {
  private static final List<String> SLIPS =
      List.of(
          "<",
          ">",
          "\"",
          "'",
          "=",
          " ",
          "\r\n",
          "</",
          "/>",
          "<!--",
          "<![CDATA[",
          "<mods:",
          "<a b=",
          "&",
          "<?",
          "<!DOCTYPE ",
          "<?xml ",
          "?>",
          "<!",
          "]]>",
          "\0",
          "📖",
          "&#",
          " xmlns=\"\" ",
          ":");

  /** What patterns with a repeated group recurse on. */
  private static final List<String> RUNS =
      List.of(
          "1", "a", "1-", "a ", "[1]", "1,", "a.", "a/", "_1", "I", "(", "a:", "1 ", "é", "\u0301");

  private static final int ROUNDS = Integer.getInteger("dmf.fuzz.rounds", 20);

  private final Random random = new Random(Long.getLong("dmf.fuzz.seed", 7));

  @Test
  void nothingThrowsInCutAndMutatedFiles() throws IOException {
    int answers = 0;
    for (String sample : samples()) {
      for (int round = 0; round < ROUNDS; round++) {
        int at = random.nextInt(sample.length());
        String rest =
            round % 3 == 0
                ? ""
                : sample.substring(Math.min(sample.length(), at + random.nextInt(30)));
        Analysis analysis = judged(sample.substring(0, at) + pick(SLIPS) + rest);
        for (int offset = Math.max(0, at - 12);
            offset <= Math.min(analysis.document().text().length(), at + 24);
            offset += 1 + random.nextInt(2)) {
          answers += ask(analysis, offset);
        }
      }
    }
    assertThat(answers).isGreaterThan(1000);
  }

  @Test
  void nothingThrowsInWellFormedNonsense() throws IOException {
    int answers = 0;
    for (String sample : samples()) {
      for (int round = 0; round < ROUNDS / 4; round++) {
        String text = round % 2 == 0 ? withOddValues(sample) : withMovedElements(sample);
        Analysis analysis = judged(text);
        assertThat(analysis.document().tree().syntaxFault()).isEmpty();
        for (int i = 0; i < 20; i++) {
          answers += ask(analysis, random.nextInt(text.length()));
        }
      }
    }
    assertThat(answers).isGreaterThan(100);
  }

  private static List<String> samples() throws IOException {
    List<String> samples = new ArrayList<>(Samples.ofEachKind());
    samples.add(Samples.load("faulty/errors").text());
    return samples;
  }

  private String withOddValues(String sample) {
    return Saving.values(
        sample,
        value ->
            switch (random.nextInt(80)) {
              case 0, 1 -> "";
              case 2, 3 ->
                  value.replaceAll("\\d+", pick(List.of("0", "-1", "2147483647", "9".repeat(30))));
              case 4 -> value + pick(RUNS).repeat(3000);
              case 5 -> pick(RUNS).repeat(3000);
              case 6 -> "$1\\{0}📖";
              default -> value;
            });
  }

  private String withMovedElements(String sample) {
    String text = sample;
    for (int i = 0; i < 6; i++) {
      List<XmlElement> all = new ArrayList<>();
      XmlTree.parse(text).root().walk(all::add);
      all.remove(0);
      String other = i % 2 == 0 ? "" : pick(all).span().of(text);
      String moved = Edit.apply(text, List.of(new Edit(pick(all).span(), other)));
      XmlTree tree = XmlTree.parse(moved);
      text = tree.syntaxFault().isEmpty() && !tree.root().children().isEmpty() ? moved : text;
    }
    return text;
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  /** Runs what works on a whole document. */
  private static Analysis judged(String text) {
    Doc doc = Doc.of(text).withSettings("{\"severity\": \"hint\", \"ruleSets\": [\"cpk\"]}");
    for (Finding finding : doc.findings()) {
      assertThat(finding.code())
          .as(finding.message().in(Language.EN))
          .isNotEqualTo("internal.failure");
      assertThat(finding.span().end()).isBetween(finding.span().start(), text.length());
      finding.fixes().forEach(fix -> doc.edited(fix.edits().get()));
    }
    Analysis analysis = doc.analysis();
    if (Outline.existsFor(analysis.document())) {
      assertThat(Outline.of(analysis)).allSatisfy(entry -> assertThat(entry.name()).isNotBlank());
    }
    try {
      FixAll all = FixAll.of(analysis, finding -> true, () -> {});
      assertThat(Edit.apply(text, all.edits())).isEqualTo(all.text());
    } catch (RefusalException e) {
      assertThat(analysis.document().tree().syntaxFault()).as(e.reason().key()).isPresent();
    }
    return analysis;
  }

  private static int navigate(DmfDocument document, int offset) {
    try {
      IdOccurrence.at(document, offset)
          .ifPresent(id -> Edit.apply(document.text(), IdRename.edits(document, id, "NEW_1")));
    } catch (RefusalException e) {
      assertThat(e.reason().in(Language.EN)).isNotBlank();
    }
    return Jumps.definitions(document, offset).size()
        + Jumps.references(document, offset, true).size();
  }

  /** The protocol wants each replaced range on one line, around the cursor. */
  private static int ask(Analysis analysis, int offset) {
    List<Suggestion> items = Completions.at(analysis, offset).items();
    for (Span span : items.stream().map(Suggestion::span).distinct().toList()) {
      assertThat(span.touches(offset)).isTrue();
      assertThat(span.of(analysis.document().text())).doesNotContain("\n");
    }
    return items.size()
        + Explanation.at(analysis, offset).map(hover -> hover.card().markdown()).stream()
            .toList()
            .size()
        + navigate(analysis.document(), offset);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<a b=\"\"><c/> </a>",
        "<mods xmlns=\"http://www.loc.gov/mods/v3\"><titleInfo type=\"\"/> </mods>",
        "<mets xmlns=\"http://www.loc.gov/METS/\" TYPE=\"Sound recording\"> <dmdSec ID=\"\"/></mets>"
      })
  void otherXmlIsLeftAlone(String text) {
    Analysis analysis = Doc.of(text).analysis();
    assertThat(IntStream.rangeClosed(0, text.length()).map(offset -> ask(analysis, offset)).sum())
        .isZero();
  }
}
