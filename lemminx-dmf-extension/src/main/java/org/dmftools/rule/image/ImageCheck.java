package org.dmftools.rule.image;

import java.util.Objects;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.jpeg2000.Examination;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.xml.Span;

/**
 * A check of a master or a user copy. An image has no lines, so its findings stand at its start.
 */
interface ImageCheck extends CheckInPackage {
  Span START = Span.at(0);

  @Override
  default Scope scope() {
    return Scope.of(DocumentKind.IMAGE).reading(Input.PACKAGE);
  }

  void run(CheckContext context, Examination examination, FileRole role);

  @Override
  default void run(CheckContext context, PackageView pack) {
    PackageFile file = pack.listing().find(pack.root().pathOf(context.document()));
    if (file != null) {
      pack.examination(file)
          .ifPresent(found -> run(context, found, Objects.requireNonNull(file.role())));
    }
  }
}
