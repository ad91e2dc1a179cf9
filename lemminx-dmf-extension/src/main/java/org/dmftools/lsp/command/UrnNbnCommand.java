package org.dmftools.lsp.command;

import java.io.IOException;
import org.dmftools.assembly.UrnNbnChange;
import org.dmftools.catalog.AssemblyText;
import org.dmftools.catalog.SealText;
import org.dmftools.lsp.session.Uris;
import org.dmftools.pack.PackageRoot;

/** Gives a package its URN:NBN, and renames it and its files. */
final class UrnNbnCommand implements ServerCommand {
  record Result(String folder, String mets, String summary) {}

  @Override
  public String id() {
    return "dmf.setUrnNbn";
  }

  @Override
  public Result run(CommandCall call) throws IOException {
    String urnNbn = call.arguments().string("urnnbn");
    PackageRoot root = PackageCall.root(call);
    PackageCall.requireSaved(call, root, SealText::unsaved);
    UrnNbnChange change =
        UrnNbnChange.make(
            root,
            urnNbn,
            call.settings(),
            PackageCall.supervisor(
                call, root, () -> call.session().checked().forget(root.folder())),
            PackageCall.progress(call, AssemblyText.titleUrn(), root));
    call.session().packages().refresh();
    return new Result(Uris.of(change.folder()), Uris.of(change.mets()), call.say(change.summary()));
  }
}
