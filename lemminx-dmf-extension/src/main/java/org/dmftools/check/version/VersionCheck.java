package org.dmftools.check.version;

import com.google.common.base.Ascii;
import java.util.Objects;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.VersionAltoText;
import org.dmftools.catalog.VersionPublisherText;
import org.dmftools.catalog.VersionSuppliedText;
import org.dmftools.catalog.VersionText;
import org.dmftools.catalog.VersionUnknownText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.VersionChoice;
import org.dmftools.edit.Agents;
import org.dmftools.pack.PackageView;
import org.dmftools.standard.Row;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** A version that we do not know, and what belongs to another version than the one in force. */
public final class VersionCheck implements Check {
  private static final int MOST_QUOTED = 40;

  @Override
  public void run(CheckContext context) {
    XmlElement root = context.document().tree().root();
    if (root == null) {
      return;
    }
    noteUnknown(context, root);
    if (context.document().kind() == DocumentKind.ALTO) {
      checkAlto(context, root);
    }
    for (ModsRecord record : context.document().records()) {
      checkPublishers(context, record);
      noteSuppliedAgents(context, record);
    }
  }

  @Override
  public boolean survivesBrokenXml() {
    return true;
  }

  private static void noteUnknown(CheckContext context, XmlElement root) {
    VersionChoice choice = context.analysis().version();
    VersionChoice.Unknown unknown = choice.unknown();
    if (unknown == null || !speaksForItsPackage(context.analysis())) {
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

  private static void checkAlto(CheckContext context, XmlElement root) {
    String major = Namespaces.altoVersion(root.namespace());
    if (!major.isEmpty() && !context.profile().altoVersions().contains(major)) {
      context.report(root.nameSpan(), VersionAltoText.later(major, context.profile().version()));
    }
  }

  private static void checkPublishers(CheckContext context, ModsRecord record) {
    for (XmlElement publisher : record.mods().all("originInfo", "publisher")) {
      Row row = context.analysis().bindings().rowOf(publisher);
      if (row != null && row.replacedBy() != null && !publisher.isEmpty()) {
        Draft draft =
            context.report(
                publisher.nameSpan(), VersionPublisherText.agent(context.profile().version()));
        if (publisher.children().isEmpty()) {
          draft.fix(toAgent(publisher));
        }
      }
    }
  }

  /** A bulk fix has no way to warn of {@code supplied}; an upgrade has, and converts these too. */
  private static Fix toAgent(XmlElement publisher) {
    boolean supplied = publisher.attribute(Agents.SUPPLIED) != null;
    return new Fix(
        supplied ? VersionText.fixSuppliedAgent() : VersionText.fixAgent(),
        !supplied,
        () -> Agents.replacing(publisher));
  }

  private static void noteSuppliedAgents(CheckContext context, ModsRecord record) {
    for (XmlElement agent : record.mods().all("originInfo", "agent")) {
      XmlAttribute supplied = agent.attribute(Agents.SUPPLIED);
      // Any other value, or an agent before its time, is for the grammar to report.
      if (supplied != null
          && supplied.value().equals("yes")
          && context.analysis().bindings().rowOf(agent) != null) {
        context.report(supplied.nameSpan(), VersionSuppliedText.agent());
      }
    }
  }
}
