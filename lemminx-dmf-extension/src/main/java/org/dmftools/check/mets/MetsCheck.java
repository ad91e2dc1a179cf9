package org.dmftools.check.mets;

import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.document.Mets;

/**
 * The IDs, sections, files, maps and links of a METS.
 *
 * <p>One slip in an ID breaks every relation that goes through it. So the parts share what they
 * learn: which ID an element was meant to have, and what a broken reference was meant to name.
 */
public final class MetsCheck implements Check {
  @Override
  public void run(CheckContext context) {
    Ids ids = new Ids(context);
    References references = new References(context, ids);
    new RecordIds(context, ids).check();
    DuplicateIdentifiers.check(context);
    context.checkCancelled();
    ids.inferFromNeighbours();
    Mets mets = context.document().mainMets();
    if (mets != null) {
      Containers.check(context, mets);
      new Sections(context, mets, ids).check();
      context.checkCancelled();
      LogicalMap logical = new LogicalMap(mets, ids);
      DivTypes.check(context, mets, logical);
      Links links = new Links(context, mets, logical, references, ids);
      links.check();
      context.checkCancelled();
      Descriptions descriptions = new Descriptions(context, mets, logical, references, ids);
      descriptions.check();
      new Hierarchy(context, mets, logical, ids, links.lostSources())
          .check(descriptions.unplaced());
      context.checkCancelled();
      new PageFiles(context, mets, references, ids).check(links.lostPages());
      context.checkCancelled();
      Numbering.ofPages(context, mets, links.lostPages());
    }
    references.report();
    ids.reportFaults();
    if (mets != null) {
      DcIds.note(context, mets);
    }
  }
}
