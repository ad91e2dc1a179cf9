package org.dmftools.rule.schema;

import java.util.List;
import org.dmftools.check.Facts;
import org.dmftools.grammar.GrammarValidation;
import org.dmftools.grammar.Violation;
import org.dmftools.xml.XmlElement;

/** What breaks the grammars of the formats in one document. */
public record Violations(List<Violation> all) {
  public static Violations of(Facts facts) {
    return facts.get(Violations.class, Violations::find);
  }

  private static Violations find(Facts facts) {
    XmlElement root = facts.analysis().document().tree().root();
    return new Violations(
        root == null
            ? List.of()
            : GrammarValidation.of(root, facts.analysis().standard(), facts::checkCancelled));
  }
}
