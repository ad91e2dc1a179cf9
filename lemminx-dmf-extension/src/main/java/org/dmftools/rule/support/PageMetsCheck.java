package org.dmftools.rule.support;

import java.util.Objects;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.TechnicalMetadata;

/** A check of the technical metadata in a page's METS. */
public interface PageMetsCheck extends Check {
  /** The files count too, since their ADMID helps to tell what a record describes. */
  @Override
  default Scope scope() {
    return Scope.of(DocumentKind.PAGE_METS).reading(Input.ADMINISTRATIVE, Input.FILES);
  }

  void run(CheckContext context, TechnicalMetadata technical);

  @Override
  default void run(CheckContext context) {
    run(context, Objects.requireNonNull(context.analysis().bindings().technical()));
  }
}
