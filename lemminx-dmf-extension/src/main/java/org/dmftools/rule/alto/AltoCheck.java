package org.dmftools.rule.alto;

import java.util.Objects;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.xml.XmlElement;

/** A check of an ALTO file (DMF 7.8). */
interface AltoCheck extends Check {
  @Override
  default Scope scope() {
    return Scope.of(DocumentKind.ALTO);
  }

  void run(CheckContext context, XmlElement root);

  @Override
  default void run(CheckContext context) {
    run(context, Objects.requireNonNull(context.document().tree().root()));
  }
}
