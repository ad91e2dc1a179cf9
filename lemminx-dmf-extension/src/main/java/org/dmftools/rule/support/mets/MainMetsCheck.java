package org.dmftools.rule.support.mets;

import java.util.Objects;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Facts;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;

/** A check of the sections, files, maps or links of a main METS. */
public interface MainMetsCheck extends Check {
  /** Suits a check that uses {@link MeantIds}, which any part of a METS may bear on. */
  @Override
  default Scope scope() {
    return MeantIds.scope(DocumentKind.MAIN_METS);
  }

  void run(CheckContext context, Mets mets);

  @Override
  default void run(CheckContext context) {
    run(context, metsOf(context.facts()));
  }

  /** The view of a document that is known to be a main METS. */
  static Mets metsOf(Facts facts) {
    return Objects.requireNonNull(facts.analysis().document().mainMets());
  }
}
