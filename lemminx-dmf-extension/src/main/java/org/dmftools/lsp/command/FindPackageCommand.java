package org.dmftools.lsp.command;

import org.dmftools.lsp.session.Uris;

/** Names the folder of the package that a file lies in, and reads no more than that takes. */
final class FindPackageCommand implements ServerCommand {
  record Result(String folder) {}

  @Override
  public String id() {
    return "dmf.findPackage";
  }

  @Override
  public Result run(CommandCall call) {
    return new Result(Uris.of(PackageCall.root(call).folder()));
  }
}
