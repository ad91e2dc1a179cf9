package org.dmftools.rule.support.mets;

import java.util.List;
import java.util.stream.Stream;
import org.dmftools.check.Facts;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.xml.XmlElement;

/** An unusable ID in a numbered row was meant to continue it, if references say so too. */
public record NeighbourIds(MeantIds ids) {
  public static NeighbourIds of(Facts facts) {
    return facts.get(NeighbourIds.class, NeighbourIds::derive);
  }

  private static NeighbourIds derive(Facts facts) {
    DmfDocument document = facts.analysis().document();
    MeantIds.Builder ids = new MeantIds.Builder(RecordIds.of(facts).ids());
    Mets mets = document.mets();
    if (mets != null) {
      Stream.of(
              mets.files().stream().map(MetsFile::element).toList(),
              mets.pageDivs(),
              mets.logicalDivs(),
              mets.root().all("amdSec", "techMD"))
          .forEach(row -> continueRow(row, document.ids(), ids));
    }
    return new NeighbourIds(ids.build());
  }

  private static void continueRow(List<XmlElement> row, IdIndex index, MeantIds.Builder builder) {
    MeantIds ids = builder.soFar();
    for (int i = 0; i < row.size(); i++) {
      XmlElement element = row.get(i);
      if (ids.isUnusable(element)) {
        Stream.of(
                i > 0 ? NumberedId.shifted(ids.of(row.get(i - 1)), 1) : "",
                i + 1 < row.size() ? NumberedId.shifted(ids.of(row.get(i + 1)), -1) : "")
            .filter(id -> !ids.exists(id) && !index.referencesTo(id).isEmpty())
            .findFirst()
            .ifPresent(id -> builder.mean(element, id));
      }
    }
  }
}
