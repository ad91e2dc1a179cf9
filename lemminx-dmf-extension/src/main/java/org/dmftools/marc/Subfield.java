package org.dmftools.marc;

/** A subfield of a MARC data field. */
public record Subfield(char code, String value) {}
