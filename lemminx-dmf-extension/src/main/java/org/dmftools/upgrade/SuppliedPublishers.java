package org.dmftools.upgrade;

import java.util.List;
import org.dmftools.analysis.Analysis;
import org.dmftools.edit.Agents;
import org.dmftools.edit.Edit;
import org.dmftools.standard.Row;
import org.dmftools.xml.XmlElement;

/**
 * Converts the publishers that the safe fix leaves, since the user must hear of their attribute.
 */
final class SuppliedPublishers {

  private SuppliedPublishers() {}

  static List<List<Edit>> toAgents(Analysis analysis) {
    return analysis.document().records().stream()
        .flatMap(record -> record.mods().all("originInfo", "publisher").stream())
        .filter(publisher -> publisher.attribute(Agents.SUPPLIED) != null)
        .filter(publisher -> !publisher.value().isEmpty() && isReplaced(analysis, publisher))
        .map(Agents::replacing)
        .toList();
  }

  private static boolean isReplaced(Analysis analysis, XmlElement publisher) {
    Row row = analysis.bindings().rowOf(publisher);
    return row != null && row.replacedBy() != null;
  }
}
