package org.dmftools.catalog;

/** One of a rule's messages: what a finding says. The generated {@code …Text} classes make them. */
public record Complaint(Rule rule, Message message) {
  static Complaint of(String key, Object... arguments) {
    return new Complaint(
        Catalog.rule(key.substring(0, key.lastIndexOf('.'))), Message.of(key, arguments));
  }
}
