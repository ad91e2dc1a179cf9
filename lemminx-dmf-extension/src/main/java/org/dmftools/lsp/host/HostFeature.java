package org.dmftools.lsp.host;

/** What the user loses when a host is not as expected. */
public enum HostFeature {
  EVERYTHING,
  SHIELD,
  DIAGNOSTICS,
  FIXES,
  COMPLETION,
  HOVER,
  NAVIGATION,
  OUTLINE,
  RENAME,
  LENSES,
  COMMANDS
}
