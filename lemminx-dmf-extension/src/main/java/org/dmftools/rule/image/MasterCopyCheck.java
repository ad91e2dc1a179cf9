package org.dmftools.rule.image;

import java.util.Optional;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.document.FileRole;
import org.dmftools.jpeg2000.Examination;
import org.dmftools.jpeg2000.Jp2Image;
import org.dmftools.pack.MetsSummary;
import org.dmftools.standard.ImageDemands;

/** A demand on the master copy of a book, which for a map or a print is a recommendation. */
interface MasterCopyCheck extends ImageCheck {
  Optional<Complaint> faultOf(Jp2Image master, ImageDemands demands);

  @Override
  default void run(CheckContext context, Examination examination, FileRole role) {
    if (role == FileRole.MC && examination instanceof Examination.Whole whole) {
      boolean bound = context.analysis().mainMets().map(MetsSummary::bound).orElse(true);
      faultOf(whole.image(), context.standard().family().images())
          .ifPresent(
              fault ->
                  context.report(START, fault).atMost(bound ? Severity.ERROR : Severity.WARNING));
    }
  }
}
