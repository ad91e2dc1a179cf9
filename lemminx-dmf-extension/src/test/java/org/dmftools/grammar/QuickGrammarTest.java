package org.dmftools.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.dmftools.grammar.quick.QuickGrammar;
import org.dmftools.standard.Standard;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What is passed quickly, Jing passes too; and what people usually write is passed quickly. */
class QuickGrammarTest {
  private static final String ALTO =
      """
      <alto xmlns='http://www.loc.gov/standards/alto/ns-v2#'>%s<Layout>
      <Page ID='p' PHYSICAL_IMG_NR='1'><PrintSpace HPOS='0' VPOS='0' WIDTH='9' HEIGHT='9'>
      <TextBlock ID='b' HPOS='0' VPOS='0' WIDTH='9' HEIGHT='9' %s>
      <TextLine HPOS='0' VPOS='0' WIDTH='9' HEIGHT='9'><String CONTENT='a' %s/>%s</TextLine>
      </TextBlock></PrintSpace></Page></Layout></alto>""";
  private static final String METS =
      "<mets xmlns='http://www.loc.gov/METS/' xmlns:x='http://www.w3.org/1999/xlink'>%s<structMap><div/></structMap></mets>";
  private static final String MIX = "<mix xmlns='http://www.loc.gov/mix/v20'>%s</mix>";
  private static final String EVENT =
      """
      <event xmlns='info:lc/xmlns/premis-v2'><eventIdentifier><eventIdentifierType/>
      <eventIdentifierValue/></eventIdentifier><eventType/><eventDateTime>@</eventDateTime></event>""";
  private static final int ROUNDS = Integer.getInteger("dmf.grammar.slips", 300);
  private static final String SLIPS = "0123456789012-+.:/#%?~ TZaE_é\\[]@=;|{^`*\"";

  private static String inFile(String attribute, String content) {
    return METS.formatted(
        "<fileSec><fileGrp><file ID='f' %s>%s</file></fileGrp></fileSec>"
            .formatted(attribute, content));
  }

  static Stream<Arguments> values() {
    return Stream.of(
        Arguments.of("mets", inFile("SEQ='@'", ""), "-214748364"),
        Arguments.of("mets", inFile("SIZE='@'", ""), "922337203685477580"),
        Arguments.of("mets", inFile("ADMID='@'", ""), "a_1 b.2"),
        Arguments.of("mets", inFile("CREATED='@'", ""), "1900-02-28T23:59:59.5+01:00"),
        Arguments.of("mets", inFile("CREATED='@'", ""), "1583-10-10T00:00:00Z"),
        Arguments.of("mets", inFile("CREATED='@'", ""), "2023-03-31T20:00:00"),
        Arguments.of("mets", inFile("CREATED='@'", ""), "2000-02-29T00:00:00"),
        Arguments.of("mets", inFile("", "<FLocat LOCTYPE='URL' x:href='@'/>"), "a://b/c#d"),
        Arguments.of("mets", inFile("", "<FLocat LOCTYPE='URL' x:href='@'/>"), "./a"),
        Arguments.of("mets", inFile("", "<FLocat LOCTYPE='@'/>"), "URL"),
        Arguments.of("alto-2", ALTO.formatted("", "", "WC='@'", ""), "0.09"),
        Arguments.of("alto-2", ALTO.formatted("", "", "HPOS='@'", ""), "-1.5"),
        Arguments.of("alto-2", ALTO.formatted("", "language='@'", "", ""), "cs-CZ"),
        Arguments.of(
            "alto-2",
            ALTO.formatted("<Styles><TextStyle FONTSIZE='1' FONTCOLOR='@'/></Styles>", "", "", ""),
            "0A"),
        Arguments.of(
            "mix",
            MIX.formatted(
                "<BasicImageInformation><BasicImageCharacteristics><imageWidth>@</imageWidth></BasicImageCharacteristics></BasicImageInformation>"),
            "10"),
        Arguments.of("premis", EVENT, "1918-10-28"),
        Arguments.of("premis", EVENT, "1918-10"),
        Arguments.of("premis", EVENT, "19181028T100000"));
  }

  @ParameterizedTest
  @MethodSource("values")
  void noSlipInAValuePassesThatJingRefuses(String name, String template, String usual)
      throws Exception {
    Grammar grammar = new Grammar(name);
    assertThat(grammar.passesQuickly(template.replace("@", usual))).isTrue();
    Random random = new Random(usual.hashCode());
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      StringBuilder value = new StringBuilder(usual);
      for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
        int at = random.nextInt(value.length() + 1);
        int slip = random.nextInt(SLIPS.length());
        value.replace(
            at,
            at + random.nextInt(2),
            SLIPS.substring(slip, slip + (random.nextInt(4) == 0 ? 0 : 1)));
      }
      String xml = template.replace("@", value);
      if (!grammar.errors(xml).isEmpty()) {
        refused++;
        assertThat(grammar.passesQuickly(xml)).as("\"%s\"", value).isFalse();
      }
    }
    assertThat(refused).isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "<SP/>, true",
    "<SP></SP>, true",
    "<SP> </SP>, false",
    "<SP/>a, false",
    "<SP ID='a' ID='b'/>, false",
    "<SP>, false"
  })
  void leavesToJingWhatOnlyOurOwnWalkRefuses(String after, boolean passed) throws Exception {
    assertThat(new Grammar("alto-2").passesQuickly(ALTO.formatted("", "", "", after)))
        .isEqualTo(passed);
  }

  @Test
  void readsEveryGrammarThatAVersionNames() throws IOException {
    try (Stream<Path> files =
        Files.list(Path.of("../rules/src/main/resources/dmf/common/grammars"))) {
      XmlElement foreign = XmlTree.parse("<other/>").root();
      for (Path file : files.toList()) {
        String name = file.getFileName().toString().replace(".rnc", "");
        assertThat(QuickGrammar.named(name).pass(foreign, () -> {})).as(name).isEmpty();
      }
    }
  }

  @Test
  void passesEveryRecordOfTheCleanSamples() throws IOException {
    List<String> texts = new ArrayList<>(Samples.ofEachKind());
    texts.add(Samples.book().text());
    texts.add(Samples.issue().text());
    for (String text : texts) {
      Doc doc = Doc.of(text);
      assertPassed(doc.root(), doc.analysis().standard());
    }
  }

  private static void assertPassed(XmlElement record, Standard standard) {
    Optional<List<XmlElement>> embedded =
        QuickGrammar.named(standard.grammar(record.namespace())).pass(record, () -> {});
    assertThat(embedded).as(record.toString()).isPresent();
    embedded.get().forEach(inner -> assertPassed(inner, standard));
  }
}
