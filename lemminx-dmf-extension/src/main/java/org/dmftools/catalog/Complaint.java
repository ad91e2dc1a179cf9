package org.dmftools.catalog;

/** One of a rule's messages: what a finding says. The generated {@code …Text} classes make them. */
public record Complaint(Rule rule, Message message) {
  static Complaint of(String key, Object... arguments) {
    return new Complaint(Catalog.ruleOfMessage(key), Message.of(key, arguments));
  }
}
