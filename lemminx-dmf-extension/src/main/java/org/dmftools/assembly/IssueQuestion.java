package org.dmftools.assembly;

import org.dmftools.catalog.Message;
import org.jspecify.annotations.Nullable;

/**
 * A value that a new issue needs and was not given.
 *
 * @param suggestion null where nothing points to one
 */
public record IssueQuestion(
    IssueField field, Message name, Message hint, @Nullable String suggestion) {}
