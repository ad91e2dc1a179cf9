package org.dmftools.assembly;

import com.google.common.base.CaseFormat;

/** What a person tells of a new issue, since neither a catalogue nor the scans do. */
public enum IssueField {
  VOLUME,
  YEAR,
  ISSUE,
  DATE,
  TYPE,
  FIRST_PAGE;

  /** Its name as an argument of a server command. */
  public String key() {
    return CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, name());
  }

  public String flag() {
    return "--" + CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_HYPHEN, name());
  }
}
