package org.dmftools.check;

import java.util.List;
import org.dmftools.catalog.LinkNoPagesText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PageLabelMissingText;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.ValueBlankText;
import org.dmftools.catalog.ValueEmptyText;
import org.dmftools.catalog.ValueText;

/** What a fix cannot know, and leaves to a person. */
public enum FillIn {
  VALUES,
  PAGE_LABEL,
  PAGES_OF_PARTS;

  /** The rules whose findings mark the places until they are filled. */
  public List<Rule> rules() {
    return switch (this) {
      case VALUES -> List.of(ValueEmptyText.rule(), ValueBlankText.rule());
      case PAGE_LABEL -> List.of(PageLabelMissingText.rule());
      case PAGES_OF_PARTS -> List.of(LinkNoPagesText.rule());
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
