package org.dmftools.standard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.DataFiles;
import org.dmftools.catalog.DataNode;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.Rule;
import org.junit.jupiter.api.Test;

class FamilyWordingTest {
  private static final Pattern OF_BOOKS =
      Pattern.compile("(?i)svaz[ek]|kapitol|oddíl|monografi[ei]\\b|DMF § ");
  private static final List<Object> ARGUMENTS =
      IntStream.range(0, 10).<Object>mapToObj(i -> "<" + i + ">").toList();

  private final Family periodical = FamilyVersion.familyNamed("periodical");

  private static Set<String> argumentsIn(String text) {
    return Pattern.compile("<\\d>")
        .matcher(text)
        .results()
        .map(found -> found.group())
        .collect(Collectors.toSet());
  }

  @Test
  void aFamilysWordsKeepTheArgumentsOfTheSharedMessage() {
    assertThat(DataFiles.BUNDLED.read("periodical/wording").members())
        .isNotEmpty()
        .allSatisfy(
            entry -> {
              Message shared = new Message(entry.key(), ARGUMENTS);
              for (Language language : Language.values()) {
                assertThat(argumentsIn(periodical.word(shared).in(language)))
                    .isEqualTo(argumentsIn(shared.in(language)));
              }
            });
  }

  @Test
  void noFindingOnAPeriodicalSpeaksOfABook() {
    List<String> ofBooks = new ArrayList<>();
    for (Rule rule : Catalog.rules()) {
      if (!periodical.byDefault().applies(rule) || rule.group().equals("document")) {
        continue;
      }
      for (DataNode each :
          DataFiles.BUNDLED
              .read("messages/" + rule.group())
              .get("rules")
              .get(rule.code())
              .members("messages")) {
        String text =
            periodical.word(new Message(rule.code() + "." + each.key(), ARGUMENTS)).in(Language.CS);
        if (OF_BOOKS.matcher(text).find()) {
          ofBooks.add(text);
        }
      }
    }
    assertThat(ofBooks).isEmpty();
  }

  @Test
  void theSourcesNameFindingsThatExist() {
    assertThat(periodical.sources().namedFindings())
        .isNotEmpty()
        .allMatch(
            key ->
                Catalog.findRule(key).isPresent()
                    || !new Message(key, ARGUMENTS).in(Language.EN).isEmpty());
  }
}
