package org.dmftools.rule.version;

import org.dmftools.catalog.VersionPublisherText;
import org.dmftools.catalog.VersionText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.RecordCheck;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Agents;
import org.dmftools.standard.Row;
import org.dmftools.xml.XmlElement;

/** A {@code publisher} in a version of the DMF that has put {@code agent} in its place. */
public final class VersionPublisher implements RecordCheck {
  @Override
  public void run(CheckContext context, ModsRecord record) {
    for (XmlElement publisher : record.mods().all("originInfo", "publisher")) {
      Row row = context.analysis().bindings().rowOf(publisher);
      if (row != null && row.replacedBy() != null && !publisher.isEmpty()) {
        Draft draft =
            context.report(
                publisher.nameSpan(), VersionPublisherText.agent(context.standard().version()));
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
}
