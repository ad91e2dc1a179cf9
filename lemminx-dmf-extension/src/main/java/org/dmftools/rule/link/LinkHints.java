package org.dmftools.rule.link;

import java.util.List;
import org.dmftools.build.StructLinks;
import org.dmftools.catalog.LinkText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.FillIn;
import org.dmftools.check.Fix;
import org.dmftools.check.Hints;
import org.dmftools.document.Mets;
import org.dmftools.rule.support.mets.LogicalMap;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.MeantIds;
import org.dmftools.rule.support.mets.NeighbourIds;
import org.dmftools.xml.XmlElement;

/** The table reports that there is no link at all; the links of the pages' owner are the fix. */
public final class LinkHints implements MainMetsCheck {
  @Override
  public void run(CheckContext context, Mets mets) {
    if (!mets.links().isEmpty()) {
      return;
    }
    LogicalMap logical = LogicalMap.of(context.facts());
    MeantIds ids = NeighbourIds.of(context.facts()).ids();
    XmlElement owner = logical.owner();
    List<XmlElement> pages = mets.pageDivs();
    if (owner == null
        || pages.isEmpty()
        || ids.isUnusable(owner)
        || pages.stream().anyMatch(ids::isUnusable)) {
      return;
    }
    String from = ids.of(owner);
    XmlElement section = mets.root().first("structLink");
    // The pages of other parts are for a person to list.
    boolean alone = logical.divs().stream().filter(logical::needsPages).count() == 1;
    Fix fix =
        new Fix(
                LinkText.fixAddAll(from),
                section == null || section.children().isEmpty(),
                () -> List.of(StructLinks.append(mets, from, pages.stream().map(ids::of).toList())))
            .leaving(alone ? List.of() : List.of(FillIn.PAGES_OF_PARTS));
    if (section == null) {
      Hints.child(context, mets.root(), "<structLink>", fix);
    } else {
      Hints.child(context, section, "<smLink>", fix);
    }
  }
}
