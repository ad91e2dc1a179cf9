package org.dmftools.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dmftools.grammar.Specimens.Specimen;
import org.dmftools.testing.Reference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.xml.sax.SAXException;

/** Each grammar gives the verdict of its official XSD on real, generated and mutated records. */
class OfficialVerdictsTest {
  /** Each round has its own seed. */
  private static final int ROUNDS = Integer.getInteger("dmf.grammar.rounds", 1);

  private static final int MUTANTS_OF_SPECIMENS = 1000;
  private static final int MUTANTS_OF_REAL_RECORDS = 60;
  private static final int MOST_ELEMENTS_TO_MUTATE = 300;
  private static final String MODS = "http://www.loc.gov/mods/v3";

  private static final List<Element> CORPUS = new ArrayList<>();

  record Format(
      String grammar, String xsd, String namespace, String roots, UnaryOperator<String> amendment) {
    Format(String grammar, String xsd, String namespace, String roots) {
      this(grammar, xsd, namespace, roots, UnaryOperator.identity());
    }

    List<String> rootNames() {
      return List.of(roots.split(" "));
    }

    boolean starts(Element element) {
      return Objects.equals(namespace, element.getNamespaceURI())
          && rootNames().contains(element.getLocalName());
    }

    @Override
    public String toString() {
      return grammar;
    }
  }

  static Stream<Format> formats() {
    return Stream.of(
        new Format("mets", "mets-1.11", "http://www.loc.gov/METS/", "mets"),
        new Format("mods-3.5", "mods_3.5", MODS, "mods modsCollection"),
        new Format("mods-3.6", "mods_3.6", MODS, "mods modsCollection"),
        new Format(
            "mods-3.8",
            "mods_3.8",
            MODS,
            "mods modsCollection",
            xsd ->
                xsd.replaceFirst(
                    "(?s)name=\"nameDefinition\".*?(?=<xs:attribute )",
                    "$0<xs:attribute name='supplied' type='yes'/>")),
        new Format("oai_dc", "dc_1.1", "http://www.openarchives.org/OAI/2.0/oai_dc/", "dc"),
        new Format(
            "premis", "premis_2.2", "info:lc/xmlns/premis-v2", "object event agent rights premis"),
        new Format("mix", "mix_2.0", "http://www.loc.gov/mix/v20", "mix"),
        new Format("alto-2", "alto_2.0", "http://www.loc.gov/standards/alto/ns-v2#", "alto"),
        new Format(
            "copyrightmd",
            "cmd_0.91",
            "http://www.cdlib.org/inside/diglib/copyrightMD",
            "copyright"),
        new Format(
            "info",
            "info_mon2.2",
            null,
            "info",
            xsd ->
                xsd.replace("value=\"md5\"", "value=\"md5|MD5\"")
                    .replace("type=\"metadataVersion\"", "type=\"xs:string\"")));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void grammarAgreesWithTheXsd(Format format) throws Exception {
    var official =
        new OfficialSchema(
            Reference.resolve("schemas/" + format.xsd() + ".xsd"), format.amendment());
    var trial = new Trial(new Grammar(format.grammar()), official);
    List<Element> records = corpus().stream().filter(format::starts).map(Trees::detach).toList();
    assertThat(records).isNotEmpty();
    for (Element record : records) {
      trial.judge(Trees.text(record));
    }
    List<Element> small =
        records.stream().filter(r -> Trees.elements(r).size() <= MOST_ELEMENTS_TO_MUTATE).toList();
    for (int seed = 0; seed < ROUNDS; seed++) {
      playRound(format, trial, small, new Random(seed));
    }
    System.out.printf(
        "%s: %d real records; %d documents valid, %d invalid; %d disagreements%n",
        format, records.size(), trial.valid, trial.invalid, trial.disagreements.size());
    assertThat(trial.disagreements.stream().limit(10)).isEmpty();
    assertThat(trial.passedQuickly).as("passed quickly").isGreaterThan(trial.valid / 50);
    assertThat(trial.invalid).as("rejected mutants").isGreaterThan(MUTANTS_OF_SPECIMENS / 10);
  }

  static void playRound(Format format, Trial trial, List<Element> records, Random random)
      throws IOException, SAXException {
    List<Specimen> specimens =
        new Specimens(trial.official.model(), random).of(format.namespace(), format.rootNames());
    for (Specimen specimen : specimens) {
      trial.judgeValid(Trees.text(specimen.root()));
      for (var list : specimen.lists().entrySet()) {
        for (String value : list.getValue()) {
          list.getKey().setTextContent(value);
          trial.judgeValid(Trees.text(specimen.root()));
        }
      }
    }
    var mutator = new Mutator(specimens, random);
    for (int i = 0; i < MUTANTS_OF_SPECIMENS; i++) {
      Specimen specimen = specimens.get(random.nextInt(specimens.size()));
      trial.judge(mutator.mutate(specimen.root(), specimen.subject()));
    }
    for (int i = 0; i < MUTANTS_OF_REAL_RECORDS && !records.isEmpty(); i++) {
      Element record = records.get(random.nextInt(records.size()));
      trial.judge(mutator.mutate(record, record));
    }
  }

  /** Every element of the corpus, without indentation, which a mutant could leave behind. */
  private static List<Element> corpus() throws IOException, SAXException {
    if (CORPUS.isEmpty()) {
      try (Stream<Path> files = Files.walk(Reference.resolve("corpus"))) {
        for (Path file : files.sorted().toList()) {
          if (file.toString().toLowerCase(Locale.ROOT).endsWith(".xml")) {
            CORPUS.addAll(Trees.elements(Trees.parse(file)));
          }
        }
      }
      CORPUS.forEach(OfficialVerdictsTest::dropIndentation);
    }
    return CORPUS;
  }

  private static void dropIndentation(Element element) {
    for (Node child = element.getFirstChild(); child != null; ) {
      Node next = child.getNextSibling();
      if (child instanceof Text text && text.getData().isBlank()) {
        element.removeChild(child);
      }
      child = next;
    }
  }

  static final class Trial {
    final Grammar grammar;
    final OfficialSchema official;
    final List<String> disagreements = new ArrayList<>();
    int valid;
    int invalid;
    int passedQuickly;

    Trial(Grammar grammar, OfficialSchema official) {
      this.grammar = grammar;
      this.official = official;
    }

    void judgeValid(String xml) throws IOException, SAXException {
      assertThat(judge(xml)).as("the XSD accepts %s", xml).isTrue();
    }

    boolean judge(String xml) throws IOException, SAXException {
      var expected = official.firstError(xml);
      List<String> actual = grammar.errors(xml);
      if (expected.isEmpty() != actual.isEmpty()) {
        disagreements.add(
            expected.map(e -> "only the XSD: " + e).orElse("only the grammar: " + actual)
                + " in "
                + xml);
      }
      if (grammar.passesQuickly(xml)) {
        passedQuickly++;
        if (!actual.isEmpty()) {
          disagreements.add("passed quickly in spite of " + actual + ": " + xml);
        }
      }
      valid += expected.isEmpty() ? 1 : 0;
      invalid += expected.isEmpty() ? 0 : 1;
      return expected.isEmpty();
    }
  }
}
