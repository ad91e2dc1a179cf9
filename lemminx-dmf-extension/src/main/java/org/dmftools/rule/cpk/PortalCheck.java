package org.dmftools.rule.cpk;

import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.RecordCheck;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.ModsRecord;

/**
 * A check of what harms de-duplication and indexing in Knihovny.cz. It takes the records that the
 * portal gets, and only when the user asks for the rule set.
 */
abstract class PortalCheck implements RecordCheck {
  /** The name under {@code ruleSets}. */
  static final String RULE_SET = "cpk";

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS, DocumentKind.MODS).reading(Input.OWN_RECORD);
  }

  @Override
  public final void run(CheckContext context, ModsRecord record) {
    if (isSent(record) && context.settings().usesRuleSet(RULE_SET)) {
      judge(context, record);
    }
  }

  abstract void judge(CheckContext context, ModsRecord record);

  /** Whether the portal gets the record. */
  static boolean isSent(ModsRecord record) {
    return record.level().isShared() || record.level().ownsPages();
  }
}
