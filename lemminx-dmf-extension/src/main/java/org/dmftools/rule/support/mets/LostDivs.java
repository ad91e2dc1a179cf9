package org.dmftools.rule.support.mets;

import java.util.List;
import java.util.Set;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Facts;
import org.dmftools.check.Input;
import org.dmftools.document.ModsRecord;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * The divs that the logical map lacks, as the records give them and under the IDs that links still
 * name.
 *
 * @param root the whole map's content, if it has no div at all
 * @param owner the div of the pages' owner, if the div that should hold it is empty
 * @param parts the records of inner parts that have no div, if the rest of the map stands
 * @param freshIds the IDs that were made up for these divs
 * @param lostIds the IDs whose absence the lack of these divs explains
 */
public record LostDivs(
    @Nullable LostDiv root,
    @Nullable LostDiv owner,
    List<Unplaced> parts,
    List<String> freshIds,
    Set<String> lostIds) {
  /** A record that no div refers to, and the way to give it one. */
  public sealed interface Unplaced {
    ModsRecord record();
  }

  /** The record probably belongs to a div that names none. */
  public record InBareDiv(ModsRecord record, XmlElement div) implements Unplaced {}

  /** The record needs a div of its own. */
  public record InNewDiv(ModsRecord record, LostDiv div) implements Unplaced {}

  public static LostDivs of(Facts facts) {
    return facts.get(LostDivs.class, known -> new DivPlanner(known).plan());
  }

  /** For a check that offers the divs, which take their labels from the titles. */
  public static LostDivs toOffer(CheckContext context) {
    LostDivs lost = of(context.facts());
    if (lost.root != null || lost.owner != null || !lost.parts.isEmpty()) {
      context.alsoReads(Input.TITLES);
    }
    return lost;
  }
}
