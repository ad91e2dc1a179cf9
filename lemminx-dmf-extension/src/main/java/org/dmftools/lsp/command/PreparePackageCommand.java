package org.dmftools.lsp.command;

import java.io.IOException;
import java.util.List;
import org.dmftools.assembly.Phase;
import org.dmftools.assembly.Preparation;
import org.dmftools.assembly.PreparationReport;
import org.dmftools.catalog.AssemblyText;
import org.dmftools.catalog.SealText;
import org.dmftools.delivery.ProgressListener;
import org.dmftools.lsp.session.Uris;
import org.dmftools.pack.PackageRoot;

/** Fixes, seals and checks a package, and writes the report beside it. */
final class PreparePackageCommand implements ServerCommand {
  record Result(
      String folder,
      String report,
      String validator,
      long errors,
      long warnings,
      List<String> changes,
      String summary) {}

  @Override
  public String id() {
    return "dmf.prepare";
  }

  @Override
  public Result run(CommandCall call) throws IOException {
    PackageRoot root = PackageCall.root(call);
    PackageCall.requireSaved(call, root, SealText::unsaved);
    ProgressListener progress = PackageCall.progress(call, AssemblyText.titlePrepare(), root);
    Preparation.Prepared prepared;
    try {
      // Its own check follows, so the changes need none in the background.
      prepared =
          Preparation.run(
              root,
              call.settings(),
              call.language(),
              PackageCall.supervisor(
                  call, root, () -> call.session().checked().forget(root.folder())),
              progress);
    } finally {
      call.session().packages().refresh();
    }
    PublishedCheck check =
        PublishedCheck.of(
            call, prepared.reader(), new Phase(progress, Preparation.DONE_PER_CENT, 100));
    return new Result(
        Uris.of(root.folder()),
        Uris.of(PreparationReport.write(prepared, check.asRun(), call.language())),
        check.report().validator().id(),
        check.errors(),
        check.warnings(),
        prepared.changes().stream().map(call::say).toList(),
        call.say(check.summary()));
  }
}
