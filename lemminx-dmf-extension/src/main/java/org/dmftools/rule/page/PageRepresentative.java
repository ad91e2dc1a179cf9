package org.dmftools.rule.page;

import java.util.List;
import org.dmftools.catalog.PageRepresentativeText;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Hints;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edits;
import org.dmftools.xml.XmlElement;

/** At most one page stands for the volume. */
public final class PageRepresentative implements Check {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.RECORDS, Input.MAPS);
  }

  @Override
  public void run(CheckContext context) {
    List<ModsRecord> records = PageLists.records(context);
    List<XmlElement> marks =
        records.stream()
            .flatMap(
                record ->
                    record.mods().children("genre").stream()
                        .filter(genre -> genre.value().equals("reprePage"))
                        .limit(1))
            .toList();
    if (marks.isEmpty() || PageLists.pages(context).isEmpty()) {
      return;
    }
    records.stream()
        .flatMap(record -> record.mods().children("genre").stream())
        .forEach(genre -> Hints.notValue(context, genre, "reprePage"));
    for (XmlElement genre : marks.subList(1, marks.size())) {
      context
          .report(genre.mark(), PageRepresentativeText.repeated(marks.size()))
          .fix(
              Fix.manual(
                  ValueText.fixChange("page"), () -> List.of(Edits.setValue(genre, "page"))));
    }
  }
}
