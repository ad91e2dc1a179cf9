package org.dmftools.rule.version;

import org.dmftools.catalog.VersionSuppliedText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.RecordCheck;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Agents;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** An {@code agent} with the attribute {@code supplied}, which some MODS 3.8 schemas refuse. */
public final class VersionSupplied implements RecordCheck {
  @Override
  public void run(CheckContext context, ModsRecord record) {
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
