package org.dmftools.lsp.command;

import java.io.IOException;
import org.dmftools.lsp.session.RulePages;

/** Tells where the page of all rules is, in the language of the given document. */
final class RuleReferenceCommand implements ServerCommand {
  record Reference(String uri) {}

  @Override
  public String id() {
    return "dmf.ruleReference";
  }

  @Override
  public Reference run(CommandCall call) throws IOException {
    return new Reference(RulePages.ofAllRules(call.language()));
  }
}
