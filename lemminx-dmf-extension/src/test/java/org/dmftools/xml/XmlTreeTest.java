package org.dmftools.xml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dmftools.testing.Samples;
import org.eclipse.lemminx.dom.DOMElement;
import org.eclipse.lemminx.dom.DOMNode;
import org.eclipse.lemminx.dom.DOMParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XmlTreeTest {
  private static final String SMALL =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!-- c -->
      <a xmlns="u" xmlns:p="v" xmlns:q='v' b="1" p:b='&#x17D;'>\r
        <p:c d="&lt;">ž &amp; 😀</p:c><e/>
        <f xmlns:p="w"><p:c><![CDATA[<x>]]></p:c><f><f g = "h" /></f></f >
      </a>
      """;

  private static final List<String> PIECES =
      List.of(
          ("|<|>|/|</|/>|\"|'|=| |\n|\r|\t|:|-|--|]]>|&|;|&#0;|&#xD800;|&#65;|&x;|x|1|ž|×|\u00a0|\u0001"
                  + "|\u0085|\uFFFE|\uFEFF|\uD83D|\uDE00|<f>|</f>|<e/>|<z:e/>|<f |<!--|-->|<![CDATA[|<?|?>"
                  + "|<?x y?>|<?xml version='1.0'?>|<!DOCTYPE a>| b='2'| q:b='2'| xmlns:p='x'| xmlns:p=''"
                  + "| xmlns=''| xmlns:=''| xmlns:xml='x'| xml:lang='cs'|xmlns:|<xmlns/>|<xml:e/>"
                  + "| xmlns:r='http://www.w3.org/2000/xmlns/'")
              .split("\\|", -1));

  private static String edited(String text, Random random) {
    int start = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), start + (random.nextBoolean() ? 0 : random.nextInt(6)));
    return text.substring(0, start)
        + PIECES.get(random.nextInt(PIECES.size()))
        + text.substring(end);
  }

  @Property(tries = 20_000, seed = "11")
  void whatTheParserTakesForWellFormedXercesDoesToo(@ForAll long seed) {
    Random random = new Random(seed);
    String once = edited(SMALL, random);
    XmlTree tree = XmlTree.parse(random.nextInt(4) == 0 ? edited(once, random) : once);
    if (tree.isSound()) {
      assertThat(WellFormedness.firstFault(tree)).as(tree.text()).isEmpty();
    }
  }

  @Test
  void ordinaryFilesNeedNoSecondReading() throws IOException {
    assertThat(XmlTree.parse(SMALL).isSound()).isTrue();
    assertThat(Samples.ofEachKind()).allMatch(text -> XmlTree.parse(text).isSound());
  }

  @ParameterizedTest
  @ValueSource(strings = {"<ž/>", "<a><?x y?></a>", "<?xml version='1.1'?><a/>", "<a b=']]>'/>"})
  void unusualXmlIsWellFormedAllTheSame(String text) {
    assertThat(XmlTree.parse(text).syntaxFault()).isEmpty();
  }

  @Property(tries = 3000, seed = "12")
  void inWellFormedTextElementsStandWhereLemminxFindsThem(@ForAll long seed) {
    XmlTree tree = XmlTree.parse(edited(SMALL, new Random(seed)));
    if (tree.isSound()) {
      List<Span> ours = new ArrayList<>();
      tree.root().walk(element -> ours.add(element.span()));
      assertThat(ours)
          .isEqualTo(spans(DOMParser.getInstance().parse(tree.text(), "a.xml", null)).toList());
    }
  }

  private static Stream<Span> spans(DOMNode node) {
    return node.getChildren().stream()
        .filter(DOMElement.class::isInstance)
        .flatMap(
            child ->
                Stream.concat(Stream.of(new Span(child.getStart(), child.getEnd())), spans(child)));
  }

  @Property(tries = 4000, seed = "14")
  void anExcerptShowsTheFaultThatTheWholeTextDoes(@ForAll long seed) {
    Random random = new Random(seed);
    String text = edited(SMALL, random);
    text = random.nextInt(3) == 0 ? edited(text, random) : text;
    if (random.nextInt(100) == 0) {
      text = text.replace("</a>", "<e>1</e>\n".repeat(40_000) + "</a>");
    }
    XmlTree tree = XmlTree.parse(text);

    assertThat(WellFormedness.firstFault(tree))
        .as("seed %d", seed)
        .isEqualTo(WellFormedness.inWholeText(tree));
  }

  @Property(tries = 1500, seed = "13")
  void anEditedTreeEqualsOneReadAfresh(@ForAll long seed) {
    Random random = new Random(seed);
    String original =
        random.nextInt(20) == 0 ? SMALL.replace("<e/>", "<e>1</e>\n".repeat(1200)) : SMALL;
    XmlTree tree = XmlTree.parse(original);
    for (int round = 0; round < 6; round++) {
      String text = random.nextInt(5) == 0 ? original : edited(tree.text(), random);
      tree = tree.withText(text);
      assertThat(described(tree)).as(text).isEqualTo(described(XmlTree.parse(text)));
    }
  }

  private static List<Object> described(XmlTree tree) {
    List<Object> facts = new ArrayList<>(Arrays.asList(tree.isSound(), tree.doctype()));
    for (int line = 0; line <= tree.lines().line(tree.text().length()); line++) {
      facts.add(tree.lines().lineSpan(line));
    }
    if (tree.root() != null) {
      tree.root().walk(element -> describe(element, facts));
    }
    return facts;
  }

  private static void describe(XmlElement element, List<Object> facts) {
    Collections.addAll(
        facts,
        element.namespace(),
        element.span(),
        element.contentSpan(),
        element.value(),
        element.isSound(),
        element.isClosed(),
        element.mayHoldText(),
        element.children().size(),
        element.attributePrefixOf("v"));
    for (XmlAttribute attribute : element.attributes()) {
      Collections.addAll(facts, attribute.namespace(), attribute.span(), attribute.value());
    }
  }

  @Test
  void anEditCanPushWhatItDidNotTouchBeyondALimit() {
    String deepest = "<a>".repeat(200) + "</a>".repeat(200);
    XmlTree tree = XmlTree.parse(deepest);
    assertThat(tree.excess()).isNull();
    assertThat(tree.withText("<b>" + deepest).excess())
        .isEqualTo(new Excess(Excess.Limit.DEPTH, 600));
  }

  @Test
  void aTreeLargerThanTheParserTrustsIsWhole() {
    XmlTree tree = XmlTree.parse("<a>" + "<b c='' d=''/>".repeat(250_000) + "</a>");
    assertThat(tree.root().children()).hasSize(250_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"<b c=\"x>t</b>", "<b c=\"x d=\"y\"/>", "<b c='x", "<b", "<", "</"})
  void aSlipLeavesTheElementsAfterItInPlace(String slip) {
    XmlElement root = XmlTree.parse("<a>" + slip + " <e f=\"g\"/><e f='h'/></a>").root();
    assertThat(root.children("e"))
        .extracting(element -> element.get("f"))
        .containsExactly("g", "h");
    assertThat(root.hasEndTag()).isTrue();
  }
}
