package org.dmftools.standard;

/** A family whose rules the data does not hold, so that its files get a notice and no verdict. */
public record UnjudgedFamily(String id, Marks marks) implements KnownFamily {}
