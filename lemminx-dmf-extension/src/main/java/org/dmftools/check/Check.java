package org.dmftools.check;

/** Looks for the faults of a rule. It keeps no state, and one instance serves every document. */
public interface Check {
  // MIGRATION: becomes abstract.
  default Scope scope() {
    return survivesBrokenXml() ? Scope.ANY_XML.evenInBrokenXml() : Scope.ANY_XML;
  }

  /** Reports what it finds in a file of one of its kinds. */
  void run(CheckContext context);

  // MIGRATION: goes.
  default boolean survivesBrokenXml() {
    return false;
  }
}
