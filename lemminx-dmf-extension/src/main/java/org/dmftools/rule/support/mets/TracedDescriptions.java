package org.dmftools.rule.support.mets;

import java.util.List;
import java.util.Set;
import org.dmftools.check.Facts;
import org.dmftools.document.ModsRecord;

/**
 * Which record each DMDID of the two maps leads to, or was meant to.
 *
 * @param takenByPages the DMDIDs of pages that name another page's record
 * @param takenByParts the DMDIDs of parts that name another part's record
 * @param dcOnly the DMDIDs of the logical map that lead only to Dublin Core
 * @param unplaced the records of inner parts that no div refers to, or was meant to
 * @param lostIds the IDs that pages name for the record they lack
 */
public record TracedDescriptions(
    Trace trace,
    List<Misled> takenByPages,
    List<Misled> takenByParts,
    List<Misled> dcOnly,
    List<ModsRecord> unplaced,
    Set<String> lostIds) {
  /** A DMDID that names a record, and should name {@code meantId}; that is empty if unknown. */
  public record Misled(Pointer pointer, String meantId) {}

  public static TracedDescriptions of(Facts facts) {
    return facts.get(TracedDescriptions.class, known -> new DescriptionTracer(known).trace());
  }
}
