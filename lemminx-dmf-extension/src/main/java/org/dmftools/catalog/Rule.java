package org.dmftools.catalog;

/** A rule as people see it: its stable code, its default severity and its clause. */
public record Rule(String code, Severity severity, String clause) {
  /** The first word of the code, which related rules share. */
  public String group() {
    return code.substring(0, code.indexOf('.'));
  }

  public Message title() {
    return Message.of(code + Catalog.TITLE);
  }

  /** Why the rule exists and how to mend a finding. */
  public Message about() {
    return Message.of(code + Catalog.ABOUT);
  }
}
