package org.dmftools.importing;

import java.util.List;
import org.dmftools.catalog.Message;
import org.dmftools.edit.Edit;

/**
 * An import into a document.
 *
 * @param text the whole document after the edits
 * @param leftOut the fields and subfields that went into no record
 * @param notes among them, each value that was replaced or removed
 */
public record ImportedEdits(
    Message title, List<Edit> edits, String text, List<String> leftOut, List<Message> notes) {}
