package org.dmftools.check;

import java.util.Locale;
import org.dmftools.catalog.Message;

/** What a fix cannot know, and leaves to a person. */
public enum FillIn {
  VALUES("value.empty"),
  PAGE_LABEL("page.label-missing"),
  PAGES_OF_PARTS("link.no-pages");

  private final String rule;

  FillIn(String rule) {
    this.rule = rule;
  }

  /** The rule whose findings mark the places until they are filled. */
  public String rule() {
    return rule;
  }

  Message label() {
    return Message.of("value.fill-in." + name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }
}
