package org.dmftools.lsp.command;

import java.util.function.Predicate;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.ConfigText;
import org.dmftools.catalog.FixText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.check.Finding;
import org.dmftools.engine.FixAll;

/** Applies every safe fix in a document, or those of one rule. */
public final class FixAllCommand implements ServerCommand {
  public static final String ID = "dmf.fixAll";

  record Result(int fixed, int remaining) {}

  @Override
  public String id() {
    return ID;
  }

  /** The findings of the rule that the call names, or all. */
  static Predicate<Finding> wanted(CommandCall call) {
    String rule = call.arguments().string("rule", "");
    if (!rule.isEmpty() && Catalog.findRule(rule).isEmpty()) {
      throw new RefusalException(ConfigText.faultRule(rule));
    }
    return finding -> rule.isEmpty() || finding.code().equals(rule);
  }

  @Override
  public Object run(CommandCall call) {
    Predicate<Finding> wanted = wanted(call);
    FixAll result =
        FixAll.of(call.document().toCheck(call::checkCancelled), wanted, call::checkCancelled);
    call.apply(FixText.all(), result.edits());
    call.show(FixText.applied(result.count(), result.remaining().size()));
    return new Result(result.count(), result.remaining().size());
  }
}
