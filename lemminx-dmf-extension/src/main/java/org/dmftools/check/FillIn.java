package org.dmftools.check;

import org.dmftools.catalog.LinkNoPagesText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PageLabelMissingText;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.ValueEmptyText;
import org.dmftools.catalog.ValueText;

/** What a fix cannot know, and leaves to a person. */
public enum FillIn {
  VALUES,
  PAGE_LABEL,
  PAGES_OF_PARTS;

  /** The rule whose findings mark the places until they are filled. */
  public Rule rule() {
    return switch (this) {
      case VALUES -> ValueEmptyText.rule();
      case PAGE_LABEL -> PageLabelMissingText.rule();
      case PAGES_OF_PARTS -> LinkNoPagesText.rule();
    };
  }

  Message label() {
    return switch (this) {
      case VALUES -> ValueText.fillInValues();
      case PAGE_LABEL -> ValueText.fillInPageLabel();
      case PAGES_OF_PARTS -> ValueText.fillInPagesOfParts();
    };
  }
}
