package org.dmftools.book;

import java.util.Arrays;
import java.util.List;
import org.dmftools.catalog.BookText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.standard.Old;
import org.dmftools.standard.Profile;
import org.dmftools.standard.RecordKind;
import org.dmftools.standard.Term;
import org.jspecify.annotations.Nullable;

/** What can be added over a range of pages. The name is the {@code TYPE} of its logical div. */
public enum PartKind {
  CHAPTER(Old.kind("chapter"), "CHAPTER_", "chapter-types"),
  PICTURE(Old.kind("picture"), "PICTURE_", "picture-types"),
  SUPPLEMENT(Old.kind("supplement"), "SUPPL_", null);

  final RecordKind record;
  final String idPrefix;
  final @Nullable String types;

  PartKind(RecordKind record, String idPrefix, @Nullable String types) {
    this.record = record;
    this.idPrefix = idPrefix;
    this.types = types;
  }

  public String id() {
    return record.id();
  }

  public Message label() {
    return record.label();
  }

  /** The types to choose from; none for a supplement. */
  public List<Term> typesIn(Profile profile) {
    return types == null ? List.of() : profile.vocabulary(types).current();
  }

  /** The kind called {@code chapter}, {@code picture} or {@code supplement}. */
  public static PartKind named(String name) {
    return Arrays.stream(values())
        .filter(kind -> kind.record.id().equals(name))
        .findFirst()
        .orElseThrow(() -> new RefusalException(BookText.refusalKind(name)));
  }
}
