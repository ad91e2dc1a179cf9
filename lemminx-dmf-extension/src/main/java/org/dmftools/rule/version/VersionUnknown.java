package org.dmftools.rule.version;

import com.google.common.base.Ascii;
import java.util.Objects;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.VersionUnknownText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.detection.VersionChoice;
import org.dmftools.pack.PackageView;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** The settings or info.xml name a version of the DMF that we do not know. */
public final class VersionUnknown implements Check {
  private static final int MOST_QUOTED = 40;

  @Override
  public Scope scope() {
    return Scope.ANY_XML.reading(Input.WHOLE_FILE, Input.PACKAGE).evenInBrokenXml();
  }

  @Override
  public void run(CheckContext context) {
    XmlElement root = context.document().tree().root();
    VersionChoice choice = context.analysis().version();
    VersionChoice.Unknown unknown = choice.unknown();
    if (root == null || unknown == null || !speaksForItsPackage(context.analysis())) {
      return;
    }
    XmlElement declared = root.first("metadataversion");
    // An empty span before the root hides nothing that later checks find there.
    Span span =
        declared != null && declared.value().equals(unknown.written())
            ? declared.mark()
            : Span.at(root.span().start());
    context.report(
        span,
        VersionUnknownText.notice(
            Ascii.truncate(unknown.written(), MOST_QUOTED, "…"),
            unknown.source(),
            choice.version()));
  }

  /** When a whole package is checked, one of its files carries the notice for all. */
  private static boolean speaksForItsPackage(Analysis analysis) {
    PackageView pack = analysis.pack();
    return pack == null
        || !pack.isWhole()
        || Objects.equals(pack.root().pathOf(analysis.document()), pack.root().host());
  }
}
