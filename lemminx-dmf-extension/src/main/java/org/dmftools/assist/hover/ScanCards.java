package org.dmftools.assist.hover;

import java.util.Objects;
import java.util.Optional;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.Card;
import org.dmftools.assist.Targets;
import org.dmftools.assist.Wording;
import org.dmftools.assist.navigation.ScanMention;
import org.dmftools.catalog.AssistText;
import org.dmftools.catalog.PlainText;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.document.Page;
import org.dmftools.document.PageFiles;

/** Names the image file behind a page or a path. */
record ScanCards(Analysis analysis) {
  private static final int LONGEST_PATH = 300;

  /** On a page, the file is added to what else there is to say of that place. */
  Explanation of(ScanMention mention, Optional<Explanation> other) {
    MetsFile image = mention.images().get(0);
    String named =
        Wording.of(analysis)
            .say(
                AssistText.scanFile(
                    PlainText.of(image.path(), LONGEST_PATH),
                    Objects.requireNonNull(image.role()).label()));
    Mets mets = Objects.requireNonNull(analysis.document().mainMets());
    if (image.href() != null && mention.span().equals(image.href().valueSpan())) {
      Page page = PageFiles.pagesByFileId(mets).get(image.id());
      String owner = page == null ? "" : new Targets(analysis).describe(page.div());
      return new Explanation(mention.span(), Card.of(named, owner));
    }
    return other
        .map(found -> new Explanation(found.span(), found.card().endingWith(named)))
        .orElseGet(() -> new Explanation(mention.span(), Card.of(named)));
  }
}
