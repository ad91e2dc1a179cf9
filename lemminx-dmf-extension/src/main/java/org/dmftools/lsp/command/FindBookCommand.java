package org.dmftools.lsp.command;

import java.util.Optional;
import org.dmftools.lsp.session.Uris;
import org.dmftools.store.BookFinder;
import org.dmftools.store.Packages;
import org.jspecify.annotations.Nullable;

/** Names the main METS that a file is, or belongs to. */
final class FindBookCommand implements ServerCommand {
  record Result(@Nullable String mets) {}

  @Override
  public String id() {
    return "dmf.findBook";
  }

  @Override
  public Result run(CommandCall call) {
    if (call.session()
        .find(call.uri())
        .filter(open -> open.analysis().document().mainMets() != null)
        .isPresent()) {
      return new Result(call.uri());
    }
    return new Result(
        Optional.ofNullable(Uris.toPath(call.uri()))
            .flatMap(Packages.ON_DISK::around)
            .flatMap(BookFinder::mainMetsOf)
            .map(Uris::of)
            .orElse(null));
  }
}
