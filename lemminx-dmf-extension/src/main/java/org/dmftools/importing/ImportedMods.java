package org.dmftools.importing;

import java.util.List;
import org.dmftools.catalog.Message;
import org.dmftools.document.CataloguingRules;
import org.dmftools.standard.RecordKind;
import org.jspecify.annotations.Nullable;

/**
 * A MARC record as MODS.
 *
 * @param text a whole XML file: one record, or a collection with the shared record first
 * @param kind the kind of the record that owns the pages, or of a serial's title
 * @param sharedKind that of the record above it, as for a set
 * @param leftOut the fields and subfields that went into no record
 */
public record ImportedMods(
    String text,
    RecordKind kind,
    @Nullable RecordKind sharedKind,
    CataloguingRules rules,
    List<String> leftOut,
    List<Message> notes) {}
