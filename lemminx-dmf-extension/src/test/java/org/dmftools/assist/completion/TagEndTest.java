package org.dmftools.assist.completion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TagEndTest {
  private static String finished(String marked) {
    int at = marked.indexOf('‸');
    String text = marked.replace("‸", "");
    return TagEnd.at(XmlTree.parse(text), at)
        .map(end -> end.snippet() + (end.replaced() > 0 ? end.replaced() : ""))
        .orElse("");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <a>‸                              | $0</a>
      <a><m:b c="x/y>z">‸</a>           | $0</m:b>
      <a><a>‸<a/></a>                   | $0</a>
      <a><b><a>‸</b></a>                | $0</a>
      <a><b>‸</b></a>                   | ``
      <a><b/>‸</a>                      | ``
      <a><b></b>‸</a>                   | ``
      <a><b c="x>‸"</a>                 | ``
      <a><b>x >‸</a>                    | ``
      <a><!-- <b>‸ --></a>              | ``
      <a><![CDATA[<b>‸]]></a>           | ``
      <!-- <b>‸ --><a/>                 | ``
      <?xml version="1.0"?>‸            | ``
      <a><>‸</a>                        | ``
      <a><b>x</‸</a>                    | b>$0
      <a><b/></‸                        | a>$0
      <a><a>x</‸ </a>                   | a>$0
      <a><b>x</‸b></a>                  | ``
      <a/></‸                           | ``
      <a><b><!-- </‸ --></a>            | ``
      <a><a c="d"/‸ <a/> </a>           | >$0
      <a><b/‸></b></a>                  | >$05
      <a><b/‸></a>                      | ``
      <a><b /‸ c="d"></b></a>           | ``
      <a><b c="x/‸</a>                  | ``
      <a>x/‸</a>                        | ``
      ‸                                 | ``
      """)
  void finishesOnlyWhatIsOpen(String marked, String expected) {
    assertThat(finished(marked)).isEqualTo(expected);
  }

  @Property(tries = 150, seed = "14", shrinking = ShrinkingMode.OFF)
  void anyElementOfABookIsClosedOnceAndByItsOwnName(@ForAll long seed) {
    Doc book = Samples.set();
    List<XmlElement> elements = new ArrayList<>();
    book.root().walk(elements::add);
    elements.removeIf(element -> !element.hasEndTag() || element.parent() == null);
    XmlElement element = elements.get(new Random(seed).nextInt(elements.size()));
    String text = book.text();
    String name = element.qualifiedName();
    String opened = text.substring(0, element.startTagSpan().end());
    String rest = text.substring(element.span().end());

    assertThat(finished(opened + "‸" + rest)).isEqualTo("$0</" + name + ">");
    assertThat(finished(opened + "‸" + text.substring(opened.length()))).isEmpty();
    assertThat(finished(opened.substring(0, opened.length() - 1) + "/‸" + rest)).isEqualTo(">$0");
    assertThat(finished(text.substring(0, element.contentSpan().end()) + "</‸" + rest))
        .isEqualTo(name + ">$0");
  }
}
