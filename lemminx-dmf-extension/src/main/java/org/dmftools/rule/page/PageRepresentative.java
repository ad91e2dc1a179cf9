package org.dmftools.rule.page;

import java.util.List;
import org.dmftools.catalog.PageRepresentativeText;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Hints;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edits;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.standard.RecordKind;
import org.dmftools.xml.XmlElement;

/** At most one page stands for the volume. */
public final class PageRepresentative implements MainMetsCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.GENRES, Input.MAPS);
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    RecordKind kind = mets.levels().page().plainKind();
    String plain = kind.genre();
    String representative = kind.representativeGenre();
    // A family may have no genre for it.
    if (representative.equals(plain) || mets.pages().isEmpty()) {
      return;
    }
    List<ModsRecord> records = AllPages.records(mets);
    List<XmlElement> marks =
        records.stream()
            .flatMap(
                record ->
                    record.mods().children("genre").stream()
                        .filter(genre -> genre.value().equals(representative))
                        .limit(1))
            .toList();
    if (marks.isEmpty()) {
      return;
    }
    records.stream()
        .flatMap(record -> record.mods().children("genre").stream())
        .forEach(genre -> Hints.notValue(context, genre, representative));
    for (XmlElement genre : marks.subList(1, marks.size())) {
      context
          .report(genre.mark(), PageRepresentativeText.repeated(marks.size()))
          .fix(Fix.manual(ValueText.fixChange(plain), () -> List.of(Edits.setValue(genre, plain))));
    }
  }
}
