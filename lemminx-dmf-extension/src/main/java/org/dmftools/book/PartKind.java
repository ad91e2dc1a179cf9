package org.dmftools.book;

import java.util.List;
import org.dmftools.catalog.BookText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.standard.Level;
import org.dmftools.standard.RecordKind;
import org.dmftools.standard.Standard;
import org.dmftools.standard.Term;

/** A kind of record that can be added over a range of pages. */
public record PartKind(RecordKind record) {
  public static List<PartKind> allIn(Standard standard) {
    return standard.levels().parts().stream()
        .map(level -> new PartKind(level.plainKind()))
        .toList();
  }

  /** The kind with that {@link #id}. */
  public static PartKind named(Standard standard, String name) {
    return allIn(standard).stream()
        .filter(kind -> kind.id().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new RefusalException(standard.family().word(BookText.refusalKind(name))));
  }

  public String id() {
    return record.id();
  }

  public Message label() {
    return record.label();
  }

  /** The types to choose from, if its level has any. */
  public List<Term> typesIn(Standard standard) {
    String types = level().types();
    return types == null ? List.of() : standard.vocabulary(types).current();
  }

  Level level() {
    return record.level();
  }
}
