package org.dmftools.lsp.command;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.SealText;
import org.dmftools.disk.FolderLock;
import org.dmftools.lsp.session.Uris;
import org.dmftools.pack.PackageRoot;
import org.dmftools.seal.FileRewrite;
import org.dmftools.seal.Seal;
import org.dmftools.seal.Suspect;
import org.jspecify.annotations.Nullable;

/** Rewrites the sizes and checksums of a package on disk, or shows what that would change. */
final class SealPackageCommand implements ServerCommand {
  record Change(String uri, String path, List<String> notes) {}

  record Result(
      boolean written,
      List<Change> changes,
      List<String> changedImages,
      List<String> damagedTexts,
      @Nullable String diff,
      String summary) {}

  @Override
  public String id() {
    return "dmf.seal";
  }

  @Override
  public Result run(CommandCall call) throws IOException {
    boolean preview = call.arguments().flag("preview", false);
    Predicate<Suspect> accepted = consent(call.arguments());
    PackageRoot root = PackageCall.root(call);
    PackageCall.requireSaved(call, root, SealText::unsaved);
    try (FolderLock unused =
        preview
            ? FolderLock.NONE
            : FolderLock.take(root.folder(), call::show, call::checkCancelled)) {
      return seal(call, root, preview, accepted);
    }
  }

  /** With "acceptOnly", consent covers only the files that the user was shown. */
  private static Predicate<Suspect> consent(Arguments arguments) {
    boolean images = arguments.flag("acceptChangedImages", false);
    boolean texts = arguments.flag("acceptDamagedTexts", images);
    Set<String> only =
        arguments.has("acceptOnly") ? Set.copyOf(arguments.strings("acceptOnly")) : null;
    return suspect ->
        (suspect.image() ? images : texts) && (only == null || only.contains(suspect.path()));
  }

  private static Result seal(
      CommandCall call, PackageRoot root, boolean preview, Predicate<Suspect> accepted)
      throws IOException {
    Seal seal =
        Seal.plan(root, call.settings(), PackageCall.progress(call, SealText.title(), root));
    int count = seal.rewrites().size();
    Message summary =
        preview && !seal.suspects().isEmpty()
            ? SealText.wouldHide(root.name(), seal.suspects().size())
            : count == 0
                ? SealText.unchanged(root.name())
                : preview ? SealText.would(root.name(), count) : SealText.done(root.name(), count);
    StringBuilder diff = new StringBuilder();
    if (preview) {
      for (FileRewrite rewrite : seal.rewrites()) {
        diff.append(rewrite.diff());
      }
    } else {
      write(call, root, seal, accepted);
      call.show(summary);
    }
    List<Change> changes =
        seal.rewrites().stream()
            .map(
                rewrite ->
                    new Change(
                        Uris.of(rewrite.file()),
                        rewrite.path(),
                        rewrite.notes().stream().map(call::say).toList()))
            .toList();
    return new Result(
        !preview,
        changes,
        seal.suspects().stream().filter(Suspect::image).map(Suspect::path).toList(),
        seal.suspects().stream().filter(suspect -> !suspect.image()).map(Suspect::path).toList(),
        preview ? diff.toString() : null,
        call.say(summary));
  }

  private static void write(
      CommandCall call, PackageRoot root, Seal seal, Predicate<Suspect> accepted)
      throws IOException {
    // Hashing takes long enough for somebody to start typing.
    PackageCall.requireSaved(call, root, SealText::unsaved);
    call.checkCancelled();
    try {
      seal.write(accepted, unused -> {});
    } finally {
      call.session().packages().refresh();
    }
  }
}
