package org.dmftools.assembly;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a new book is to be made from, and where.
 *
 * @param folders those of the master and the user copies, and any others
 * @param record which of the MARC file's records, from 1
 */
public record BookOrder(
    Path output,
    Map<PageInput, Path> folders,
    @Nullable Path marc,
    @Nullable Integer record,
    @Nullable String urnNbn) {}
