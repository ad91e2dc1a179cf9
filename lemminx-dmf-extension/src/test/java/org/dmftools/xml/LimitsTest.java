package org.dmftools.xml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dmftools.catalog.XmlLimitText;
import org.dmftools.check.Finding;
import org.dmftools.document.DocumentKind;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.dmftools.xml.Excess.Limit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  private static Doc with(String markup) {
    return Samples.book().replace("<mods:titleInfo>", "<mods:titleInfo>" + markup);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''            | <a/>      | 1000000 | ''    | NODES
      ''            | </a>      | 1000000 | ''    | NODES
      ''            | <!---->   | 1000000 | ''    | NODES
      ''            | <a>       | 200     | ''    | DEPTH
      ''            | '<a '     | 200     | ''    | DEPTH
      ''            | <a></b>   | 200     | ''    | DEPTH
      ''            | <a ? />   | 200     | ''    | DEPTH
      <a            | ' b="c"'  | 1001    | />    | ATTRIBUTES_OF_TAG
      ''            | <a b c d e f g h i j k/> | 300000 | '' | ATTRIBUTES
      ''            | x         | 1000001 | ''    | LENGTH
      <a b="        | x         | 1000000 | "/>   | LENGTH
      <![CDATA[     | <         | 1000000 | ]]>   | LENGTH
      """)
  void aTextBeyondALimitIsOneFinding(
      String start, String repeated, int times, String end, Limit limit) {
    assertThat(with(start + repeated.repeat(times) + end).findings())
        .extracting(Finding::message)
        .containsExactly(
            switch (limit) {
              case DEPTH -> XmlLimitText.depth(limit.most()).message();
              case NODES -> XmlLimitText.nodes(limit.most()).message();
              case ATTRIBUTES -> XmlLimitText.attributes(limit.most()).message();
              case ATTRIBUTES_OF_TAG -> XmlLimitText.tag(limit.most()).message();
              case LENGTH -> XmlLimitText.length(limit.most()).message();
            });
  }

  @Test
  void otherXmlBeyondALimitIsLeftAlone() {
    assertThat(Doc.of("<a>".repeat(500)).findings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"<a b=\"", "<a b='", "<![CDATA[", "<!--", "<?a", "<!DOCTYPE a ["})
  void aSlipInALongBookBreaksNoLimit(String slip) {
    assertThat(XmlTree.parse(with(slip + "<a b=\"c\"/>".repeat(150_000)).text()).excess()).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"<?", "<?a", "<?a <b>", "<?xml />", "<?xml a=\"?>", "<?/>", "<? <a/>"})
  void aBrokenInstructionIsASyntaxFaultOfTheSameBook(String slip) {
    assertThat(with(slip).analysis().document().kind()).isEqualTo(DocumentKind.MAIN_METS);
    assertThat(with(slip).findings()).extracting(Finding::code).containsExactly("xml.syntax");
  }

  @Test
  void aBillionLaughsAreNotExpanded() {
    String entities =
        IntStream.rangeClosed(1, 10)
            .mapToObj(i -> "<!ENTITY e" + i + " '<a>]>" + ("&e" + (i - 1) + ";").repeat(10) + "'>")
            .collect(Collectors.joining("<!-- ' ]> -->"));
    String doctype = "<!DOCTYPE mets [<!ENTITY e0 'ha'>" + entities + "]><mets:mets";
    assertThat(with("").replace("<mets:mets", doctype).brief())
        .containsExactly("warning xml.doctype <!DOCTYPE");
    assertThat(with("&e10;").replace("<mets:mets", doctype).message("xml.syntax"))
        .contains("no DTD is read");
  }
}
