package org.dmftools.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.example.ExampleLine;
import org.dmftools.catalog.example.ExampleSide;
import org.dmftools.catalog.example.RuleExample;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReferencePageTest {
  @ParameterizedTest
  @EnumSource(Language.class)
  void everyRuleIsAtItsAnchorWithTheLinesThatAreTested(Language language) {
    Document page = Jsoup.parse(ReferencePage.ofAllRules(language));

    assertThat(page.select("html").attr("lang")).isEqualTo(language.id());
    assertThat(page.select("script, link, [src], a:not([href^=#])")).isEmpty();
    assertThat(page.select("a"))
        .allMatch(link -> page.getElementById(link.attr("href").substring(1)) != null);
    assertThat(page.select("article").eachAttr("id"))
        .isEqualTo(Catalog.rules().stream().map(Rule::code).toList());
    for (Rule rule : Catalog.rules()) {
      Element entry = Objects.requireNonNull(page.getElementById(rule.code()));
      RuleExample example = RuleExample.of(rule);
      assertThat(entry.text())
          .contains(
              rule.title().in(language), example.remedies().get(0).description().in(language));
      assertThat(entry.select("pre").stream().flatMap(pre -> pre.wholeText().lines()))
          .containsExactlyElementsOf(
              Stream.of(ExampleSide.values())
                  .flatMap(
                      side ->
                          example.passages().stream()
                              .flatMap(passage -> passage.linesOn(side).stream()))
                  .map(ExampleLine::text)
                  .toList());
    }
  }

  @Test
  void marksOnlyWhatDiffers() {
    assertThat(marks("identifier.isbn")).containsExactly("10", "01");
    assertThat(marks("element.missing"))
        .containsExactly("<mods:shelfLocator>TST 0001</mods:shelfLocator>");
  }

  private static List<String> marks(String code) {
    return Jsoup.parse(ReferencePage.of(Catalog.rule(code), Language.EN)).select("mark").eachText();
  }
}
