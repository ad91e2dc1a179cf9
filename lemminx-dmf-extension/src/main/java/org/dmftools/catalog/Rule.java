package org.dmftools.catalog;

/** A rule as people see it: its stable code and its default severity. Its clause is a family's. */
public record Rule(String code, Severity severity) {
  /** The first word of the code, which related rules share. */
  public String group() {
    return code.substring(0, code.indexOf('.'));
  }

  /** Whether it states a demand of the Library's validator, and not of the standard. */
  public boolean isObjection() {
    return code.startsWith("validator.");
  }

  public Message title() {
    return Message.of(code + Catalog.TITLE);
  }

  /** Why the rule exists and how to mend a finding. */
  public Message about() {
    return Message.of(code + Catalog.ABOUT);
  }
}
