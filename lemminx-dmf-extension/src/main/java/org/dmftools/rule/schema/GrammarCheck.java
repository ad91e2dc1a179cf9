package org.dmftools.rule.schema;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.RecordCheck;
import org.dmftools.check.Scope;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.ModsRecord;
import org.dmftools.grammar.GrammarValidation;
import org.dmftools.grammar.Violation;
import org.dmftools.xml.XmlElement;

/** Hands each violation of a format's own grammar to its rule. */
public final class GrammarCheck implements Check {
  @Override
  public Scope scope() {
    return Scope.ANY_XML.outsideRecords();
  }

  @Override
  public void run(CheckContext context) {
    DmfDocument document = context.document();
    Set<XmlElement> apart = new HashSet<>();
    if (document.mainMets() != null) {
      document.records().forEach(record -> apart.addAll(record.embedded()));
    }
    validate(context, Objects.requireNonNull(document.tree().root()), apart);
  }

  /** The records of a main METS, each by itself. */
  public static final class InRecords implements RecordCheck {
    @Override
    public Scope scope() {
      return Scope.of(DocumentKind.MAIN_METS).reading(Input.OWN_RECORD);
    }

    @Override
    public void run(CheckContext context, ModsRecord record) {
      record.embedded().forEach(content -> validate(context, content, Set.of()));
    }
  }

  private static void validate(CheckContext context, XmlElement root, Set<XmlElement> apart) {
    for (Violation violation :
        GrammarValidation.of(root, apart, context.standard(), context::checkCancelled)) {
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
