package org.dmftools.rule.version;

import java.util.Objects;
import org.dmftools.catalog.VersionAltoText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** An ALTO file is in a version of ALTO that its version of the DMF allows. */
public final class VersionAlto implements Check {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.ALTO).evenInBrokenXml();
  }

  @Override
  public void run(CheckContext context) {
    XmlElement root = Objects.requireNonNull(context.document().tree().root());
    String major = Namespaces.altoVersion(root.namespace());
    if (!major.isEmpty() && !context.standard().altoVersions().contains(major)) {
      context.report(root.nameSpan(), VersionAltoText.later(major, context.standard().version()));
    }
  }
}
