package org.dmftools.assembly;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a new book is to be made from, and where.
 *
 * @param folders those of the master and the user copies, and any others
 * @param record which of the MARC file's records, from 1
 * @param after the package or main METS of the issue that a new one follows
 * @param issue what is told of a new issue
 */
public record BookOrder(
    Path output,
    Map<PageInput, Path> folders,
    @Nullable Path marc,
    @Nullable Integer record,
    @Nullable String urnNbn,
    @Nullable Path after,
    Map<IssueField, String> issue) {
  /** The order of a monograph. */
  public BookOrder(
      Path output,
      Map<PageInput, Path> folders,
      @Nullable Path marc,
      @Nullable Integer record,
      @Nullable String urnNbn) {
    this(output, folders, marc, record, urnNbn, null, Map.of());
  }
}
