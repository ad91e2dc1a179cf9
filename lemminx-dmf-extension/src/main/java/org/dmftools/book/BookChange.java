package org.dmftools.book;

import java.util.List;
import org.dmftools.catalog.Message;
import org.dmftools.edit.Edit;
import org.jspecify.annotations.Nullable;

/**
 * What an operation would do to a book.
 *
 * @param title names the undo step
 * @param pages the pages that are new, removed, moved, relabelled or retyped
 * @param notes what a person must know or still do
 */
public record BookChange(
    Message title, List<Edit> edits, List<PageChange> pages, List<Message> notes) {
  /** Indexes count from 0. A new page has no old index or label, and a removed one no new. */
  public record PageChange(
      @Nullable Integer oldIndex,
      @Nullable Integer newIndex,
      @Nullable String oldLabel,
      @Nullable String newLabel) {}
}
