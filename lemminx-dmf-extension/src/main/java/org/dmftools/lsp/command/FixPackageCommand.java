package org.dmftools.lsp.command;

import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.FixText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.check.Finding;
import org.dmftools.delivery.Failures;
import org.dmftools.delivery.Search;
import org.dmftools.disk.FolderLock;
import org.dmftools.engine.FixAll;
import org.dmftools.pack.PackageRoot;
import org.dmftools.pack.PathInPackage;
import org.dmftools.report.RunReport;
import org.dmftools.rewrite.EditableFiles;
import org.dmftools.rewrite.FixVisitor;
import org.eclipse.lsp4j.MessageType;

/** Applies the safe fixes in every file of a package on disk, or counts them. */
public final class FixPackageCommand implements ServerCommand {
  public static final String ID = "dmf.fixPackage";

  record Result(
      boolean written,
      int fixed,
      int files,
      int remaining,
      List<String> notes,
      List<String> failures,
      String summary) {}

  @Override
  public String id() {
    return ID;
  }

  @Override
  public Object run(CommandCall call) throws IOException {
    Predicate<Finding> wanted = FixAllCommand.wanted(call);
    boolean preview = call.arguments().flag("preview", false);
    PackageRoot root = PackageCall.root(call);
    PackageCall.requireSaved(call, root, FixText::packageUnsaved);
    call.progress(FixText.wholePackage());
    Failures failures = new Failures(call.language());
    Run run = new Run(call, preview);
    try {
      EditableFiles.visit(
          List.of(root.folder()),
          call.settings(),
          failures,
          run,
          new FixVisitor(wanted, call::checkCancelled, run));
    } finally {
      call.session().packages().refresh();
    }
    List<String> reasons = failures.all().stream().map(RunReport.Failure::reason).toList();
    Message summary =
        run.files == 0
            ? FixText.packageUnchanged(root.name())
            : preview
                ? FixText.packageProposed(root.name(), run.fixed.size(), run.files)
                : FixText.packageDone(root.name(), run.fixed.size(), run.files);
    if (!reasons.isEmpty()) {
      summary = FixText.packageIncomplete(summary, reasons.size(), reasons.get(0));
    }
    if (!preview) {
      call.show(reasons.isEmpty() ? MessageType.Info : MessageType.Warning, summary);
    }
    List<String> notes =
        run.fixed.elementSet().stream()
            .map(
                rule ->
                    call.say(FixText.rule(run.fixed.count(rule), Catalog.rule(rule).title(), rule)))
            .toList();
    return new Result(
        !preview, run.fixed.size(), run.files, run.remaining, notes, reasons, call.say(summary));
  }

  private static final class Run implements FixVisitor.Outcome, EditableFiles.Writer {
    private final CommandCall call;

    private final boolean preview;
    private final Multiset<String> fixed = TreeMultiset.create();
    private int files;
    private int remaining;

    Run(CommandCall call, boolean preview) {
      this.call = call;

      this.preview = preview;
    }

    @Override
    public FolderLock lock(Path folder) throws IOException {
      return preview ? FolderLock.NONE : FolderLock.take(folder, call::show, call::checkCancelled);
    }

    @Override
    public void passedOver(Search.Skipped skipped) {
      call.show(MessageType.Warning, skipped.notice());
    }

    @Override
    public void take(Path file, Analysis analysis, FixAll result) throws IOException {
      if (result.count() > 0) {
        if (!preview) {
          // A long book leaves time for somebody to start typing.
          if (PackageCall.differsInEditor(call, file, analysis.document().text())) {
            throw new RefusalException(FixText.packageUnsaved(List.of(PathInPackage.nameOf(file))));
          }
          EditableFiles.replace(file, analysis.document(), result.edits());
        }
        files++;
        result.fixed().forEach(fixed::add);
      }
      remaining += result.remaining().size();
    }
  }
}
