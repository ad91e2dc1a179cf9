package org.dmftools.assist.completion;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.dmftools.assist.Suggestion;
import org.dmftools.assist.Typing;
import org.dmftools.standard.AllTables;
import org.dmftools.standard.Obligation;
import org.dmftools.standard.Row;
import org.dmftools.standard.Table;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.dmftools.xml.Namespaces;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CzechNamesTest {
  /** VS Code scores no more of a filter text. */
  private static final int SCORED = 128;

  private static final Doc BOOK = Samples.book();

  /**
   * The first item with a word that starts so, as VS Code finds it once {@code asked} was typed.
   */
  private static Suggestion first(Doc marked, String asked, String typed) {
    return Typing.in(marked.replace("‸", asked + "‸")).completions().items().stream()
        .filter(
            item ->
                (" " + Ascii.truncate(item.filterText(asked), SCORED, ""))
                    .toLowerCase(Locale.ROOT)
                    .contains(" " + typed.toLowerCase(Locale.ROOT)))
        .findFirst()
        .orElseThrow(() -> new AssertionError(typed + " finds nothing after " + asked));
  }

  @ParameterizedTest
  @CsvSource({
    "mods, autor, Autor", "mods, nazev, mods:titleInfo", "mods, název, mods:titleInfo",
        "mods, vydavatel, mods:originInfo",
    "mods, nakladatel, mods:originInfo", "mods, rok, mods:originInfo", "mods, jazyk, mods:language",
        "mods, signatura, mods:location",
    "mods, poznamka, mods:note", "originInfo, nakladatel, mods:publisher", "originInfo, Rok, mods:",
        "titleInfo, podnazev, mods:subTitle",
    "location, signatura, mods:shelfLocator", "name, prijmeni, mods:namePart"
  })
  void aCzechNameFindsTheElementWheneverTheEditorAsked(String parent, String word, String label) {
    Doc marked =
        BOOK.without("mods:subTitle")
            .replace("</mods:" + parent + ">", "‸\n</mods:" + parent + ">");
    for (String typed : List.of(word, "<" + word)) {
      for (int length : List.of(0, 1, 2, typed.length())) {
        if (length > 0 || typed.equals(word)) {
          assertThat(first(marked, typed.substring(0, length), typed).label()).startsWith(label);
        }
      }
      // Other editors take only a filter text that starts with what is typed.
      assertThat(first(marked, typed, typed).filterText(typed)).startsWithIgnoringCase(typed);
    }
  }

  @Test
  void accentsMayBeTypedInPart() {
    Typing typing = Typing.in(BOOK.replace("</mods:name>", "přijm‸</mods:name>"));

    assertThat(typing.item("mods:namePart").filterText("přijm")).startsWith("přijmeni");
    assertThat(typing.completions().incomplete()).isTrue();
  }

  @Test
  void anXmlNameGoesBeforeACzechOneThatStartsAlike() {
    Doc marked = BOOK.replace("</mods:mods>", "‸\n</mods:mods>");

    assertThat(first(marked, "<na", "<na").label()).isEqualTo("mods:name");
    assertThat(first(marked, "<mods:ti", "<mods:ti").filterText("<mods:ti"))
        .startsWith("<mods:titleInfo");
  }

  @Test
  void anAuthorComesWithTheRoleInEitherLanguage() {
    Doc marked = BOOK.withSettings("{language: 'en'}").replace("</mods:mods>", "‸\n</mods:mods>");

    assertThat(first(marked, "autor", "autor").insertion().snippet())
        .contains("type=\"personal\"", "\"marcrelator\">aut<");
  }

  @Test
  void everyElementOfTheTablesHasOne() throws IOException {
    Set<String> nameless = new TreeSet<>();
    for (String version : List.of("1.1", "2.1", "2.3")) {
      for (Table table :
          AllTables.load(
              Doc.of("").withSettings("{version: '" + version + "'}").analysis().standard())) {
        String namespace =
            table.name().startsWith("alto")
                ? Namespaces.ALTO_FAMILY
                : table.namespace().replace(Namespaces.OAI_DC, Namespaces.DC);
        table.root().children().forEach(row -> addNameless(namespace, row, nameless));
      }
    }

    assertThat(nameless).isEmpty();
  }

  private static void addNameless(String namespace, Row row, Set<String> nameless) {
    if (row.use() != Obligation.X && CzechNames.of(namespace, row.step()).isEmpty()) {
      nameless.add(namespace + " " + row.name());
    }
    if (!row.borrowsContent()) {
      row.children().forEach(child -> addNameless(namespace, child, nameless));
    }
  }
}
