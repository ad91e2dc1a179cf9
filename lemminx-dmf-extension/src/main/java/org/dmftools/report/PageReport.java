package org.dmftools.report;

import org.dmftools.catalog.Severity;
import org.jspecify.annotations.Nullable;

/**
 * One page in the picture of the page sequence.
 *
 * @param order its position among the pages, from 1
 * @param type in today's spelling
 * @param typeName the Czech name of its type; the type itself when that is unknown
 * @param worst the gravest finding on the page's div, records or own files; null if there is none
 */
public record PageReport(
    int order, String label, String type, String typeName, @Nullable Severity worst) {}
