package org.dmftools.rule.schema;

import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Scope;
import org.dmftools.grammar.Violation;

/** Hands each violation of a format's own grammar to its rule. */
public final class GrammarCheck implements Check {
  @Override
  public Scope scope() {
    return Scope.ANY_XML;
  }

  @Override
  public void run(CheckContext context) {
    for (Violation violation : Violations.of(context.facts()).all()) {
      Breach breach = new Breach(context, violation);
      switch (violation.kind()) {
        case UNEXPECTED_ELEMENT -> SchemaElement.unexpected(breach);
        case OUT_OF_ORDER -> SchemaElement.outOfOrder(breach);
        case MISSING_ELEMENT -> SchemaElement.missing(breach);
        case UNEXPECTED_ATTRIBUTE -> SchemaAttribute.unexpected(breach);
        case MISSING_ATTRIBUTE -> SchemaAttribute.missing(breach);
        case UNEXPECTED_TEXT -> SchemaValue.unexpectedText(breach);
        case SPACE_IN_EMPTY -> SchemaValue.spaceInEmpty(breach);
        case BAD_VALUE -> SchemaValue.bad(breach);
      }
    }
  }
}
