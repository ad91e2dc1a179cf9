package org.dmftools.document;

import org.dmftools.standard.Table;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * An element and the table that it answers to.
 *
 * @param record the MODS record, when the element is one
 */
public record Binding(XmlElement element, Table table, @Nullable ModsRecord record) {}
