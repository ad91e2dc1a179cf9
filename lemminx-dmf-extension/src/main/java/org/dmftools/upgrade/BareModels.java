package org.dmftools.upgrade;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.standard.Family;
import org.dmftools.standard.Standard;

/** Replaces the {@code dc:type} that a family's oldest version had for a level by its model. */
final class BareModels {
  private BareModels() {}

  static List<List<Edit>> replaced(Analysis analysis) {
    Family family = analysis.standard().family();
    Standard oldest = family.at(family.versions().get(0));
    List<List<Edit>> changes = new ArrayList<>();
    for (ModsRecord record : analysis.document().records()) {
      String genre = record.kind().genre();
      String model = modelIn(analysis.standard(), record).orElse(genre);
      if (!model.equals(genre)
          && modelIn(oldest, record).orElse(genre).equals(genre)
          && !record.level().isPage()
          && record.dc("type").stream().noneMatch(type -> type.value().equals(model))) {
        record.dc("type").stream()
            .filter(type -> type.value().equals(genre))
            .findFirst()
            .ifPresent(type -> changes.add(List.of(Edits.setValue(type, model))));
      }
    }
    return changes;
  }

  private static Optional<String> modelIn(Standard standard, ModsRecord record) {
    return record.table(standard).root().children("genre").stream()
        .flatMap(row -> Stream.ofNullable(row.dcValue()))
        .findFirst();
  }
}
