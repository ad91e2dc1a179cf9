package org.dmftools.check;

/** Looks for the faults of a rule. It keeps no state, and one instance serves every document. */
public interface Check {
  Scope scope();

  /** Leaves its notes on a file of one of its kinds. It cannot see those of other checks. */
  void run(CheckContext context);
}
