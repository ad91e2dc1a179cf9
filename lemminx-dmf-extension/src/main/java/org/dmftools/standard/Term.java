package org.dmftools.standard;

import java.util.List;
import org.dmftools.catalog.DataNode;
import org.jspecify.annotations.Nullable;

/**
 * One value of a list. Texts that the rule file leaves out are empty.
 *
 * @param mistakenFor the value that is nearly always meant where this one is written
 * @param resource for a type of page, the {@code typeOfResource} that it tells
 * @param block for a type of div, the element of ALTO that its area names
 * @param within for a type of div, the types that may hold it; empty if any may
 * @param printedWithNumber whether the standard misprints it with a number after it
 */
public record Term(
    String value,
    String name,
    String text,
    String clause,
    boolean mandatory,
    Status status,
    @Nullable String replacedBy,
    @Nullable String mistakenFor,
    List<String> aliases,
    @Nullable String resource,
    boolean printedWithNumber,
    @Nullable String block,
    List<String> within) {

  /** Whether a value is offered, merely accepted, or no longer lawful. */
  public enum Status {
    CURRENT,
    TOLERATED,
    FORMER
  }

  static Term read(DataNode node, String clause, Family family) {
    if (!node.isObject()) {
      return new Term(
          node.key(),
          "",
          node.text(),
          family.cite(clause),
          false,
          Status.CURRENT,
          null,
          null,
          List.of(),
          null,
          false,
          null,
          List.of());
    }
    node.only(
        "name",
        "text",
        "clause",
        "mandatory",
        "status",
        "replacedBy",
        "mistakenFor",
        "aliases",
        "resource",
        "printedWithNumber",
        "block",
        "within");
    return new Term(
        node.key(),
        node.text("name", ""),
        node.text("text", ""),
        family.cite(node.text("clause", clause)),
        node.flag("mandatory", false),
        node.find("status").map(status -> status.constant(Status.class)).orElse(Status.CURRENT),
        node.optionalText("replacedBy"),
        node.optionalText("mistakenFor"),
        node.texts("aliases"),
        node.optionalText("resource"),
        node.flag("printedWithNumber", false),
        node.optionalText("block"),
        node.texts("within"));
  }
}
