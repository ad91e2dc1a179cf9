package org.dmftools.standard;

/**
 * A kind of publication that the National Library has a standard for, and that can be recognised.
 */
public sealed interface KnownFamily permits Family, UnjudgedFamily {
  /** The name of its folder in the rule data. */
  String id();

  Marks marks();
}
