package org.dmftools.assist.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.Card;
import org.dmftools.assist.Pages;
import org.dmftools.assist.Targets;
import org.dmftools.assist.Wording;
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
      paragraphs.add(wording.say("label.unreadable"));
    } else {
      paragraphs.add(label.get().isPair() ? wording.say("label.pair") : "");
      label.get().pages().forEach(part -> paragraphs.add(meaning(part, wording)));
    }
    paragraphs.add(page == null ? "" : new Targets(analysis).describe(page));
    paragraphs.add("PPM 1.1");
    return new Card(wording.say("label.title", text), paragraphs);
  }

  private static String meaning(NamedPage page, Wording wording) {
    String number =
        new NamedPage(
                NamedPage.Role.PRINTED, page.numerals(), page.number(), "", NamedPage.Side.NONE, "")
            .text();
    String role =
        wording.say(
            "label." + page.role().name().toLowerCase(Locale.ROOT).replace('_', '-'),
            number,
            page.misprint());
    String side =
        page.side() == NamedPage.Side.NONE
            ? ""
            : " " + wording.say("label." + page.side().name().toLowerCase(Locale.ROOT));
    return role
        + side
        + (number.equals(Integer.toString(page.number()))
            ? ""
            : " " + wording.say("label.roman", number, page.number()));
  }
}
