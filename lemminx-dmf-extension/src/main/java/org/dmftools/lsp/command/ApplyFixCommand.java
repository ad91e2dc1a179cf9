package org.dmftools.lsp.command;

import org.dmftools.check.Fix;
import org.dmftools.lsp.session.FixAddress;
import org.jspecify.annotations.Nullable;

/** Applies a quick-fix, for editors that take code actions only as commands. */
final class ApplyFixCommand implements ServerCommand {
  @Override
  public String id() {
    return "dmf.applyFix";
  }

  @Override
  public @Nullable Object run(CommandCall call) {
    Arguments given = call.arguments();
    Fix fix =
        new FixAddress(
                call.uri(),
                given.integer("version"),
                given.integer("finding"),
                given.integer("fix"))
            .in(call.document(), given.string("title"), call::checkCancelled);
    call.apply(fix.title(), fix.edits().get());
    return null;
  }
}
