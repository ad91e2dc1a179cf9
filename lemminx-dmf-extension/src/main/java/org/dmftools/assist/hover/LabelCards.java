package org.dmftools.assist.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.Card;
import org.dmftools.assist.Pages;
import org.dmftools.assist.Targets;
import org.dmftools.assist.Wording;
import org.dmftools.catalog.AssistText;
import org.dmftools.catalog.Citation;
import org.dmftools.pagination.Label;
import org.dmftools.pagination.NamedPage;
import org.jspecify.annotations.Nullable;

/** Says what a page's label means. */
record LabelCards(Analysis analysis) {
  Card of(String text, org.dmftools.document.@Nullable Page page) {
    Wording wording = Wording.of(analysis);
    Optional<Label> label = new Pages(analysis).describe(text, page);
    List<String> paragraphs = new ArrayList<>();
    if (label.isEmpty()) {
      paragraphs.add(wording.say(AssistText.labelUnreadable()));
    } else {
      paragraphs.add(label.get().isPair() ? wording.say(AssistText.labelPair()) : "");
      label.get().pages().forEach(part -> paragraphs.add(meaning(part, wording)));
    }
    paragraphs.add(page == null ? "" : new Targets(analysis).describe(page));
    paragraphs.add(Citation.of(analysis.standard().family().cite("PPM 1.1")));
    return new Card(wording.say(AssistText.labelTitle(text)), paragraphs);
  }

  private static String meaning(NamedPage page, Wording wording) {
    String number =
        new NamedPage(
                NamedPage.Role.PRINTED, page.numerals(), page.number(), "", NamedPage.Side.NONE, "")
            .text();
    String role =
        wording.say(
            switch (page.role()) {
              case PRINTED -> AssistText.labelPrinted(number);
              case DERIVED -> AssistText.labelDerived(number);
              case MISPRINTED -> AssistText.labelMisprinted(number, page.misprint());
              case LETTERED_BEFORE -> AssistText.labelLetteredBefore(number);
              case LETTERED_AFTER -> AssistText.labelLetteredAfter(number);
            });
    String side =
        switch (page.side()) {
          case NONE -> "";
          case RECTO -> " " + wording.say(AssistText.labelRecto());
          case VERSO -> " " + wording.say(AssistText.labelVerso());
        };
    return role
        + side
        + (number.equals(Integer.toString(page.number()))
            ? ""
            : " " + wording.say(AssistText.labelRoman(number, page.number())));
  }
}
