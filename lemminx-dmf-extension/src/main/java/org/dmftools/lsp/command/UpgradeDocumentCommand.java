package org.dmftools.lsp.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.UpgradeText;
import org.dmftools.document.DocumentKind;
import org.dmftools.pack.PackageRoot;
import org.dmftools.standard.Family;
import org.dmftools.standard.FamilyVersion;
import org.dmftools.store.Packages;
import org.dmftools.upgrade.Notices;
import org.dmftools.upgrade.Upgrade;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;

/** Upgrades a document, and with a main METS its package's info.xml, in one edit. */
public final class UpgradeDocumentCommand implements ServerCommand {
  record Result(int changes, int remaining, @Nullable String info, List<String> notices) {}

  @Override
  public String id() {
    return "dmf.upgrade";
  }

  @Override
  public Object run(CommandCall call) throws IOException {
    Analysis analysis = call.document().analysis();
    Family family = analysis.document().family();
    FamilyVersion asked = FamilyVersion.parse(call.arguments().string("to"), family);
    if (asked.family() != family) {
      throw new RefusalException(Upgrade.ofOtherFamily(family));
    }
    String target = asked.version();
    if (analysis.document().kind() == DocumentKind.INFO) {
      throw new RefusalException(UpgradeText.refusalInfoInEditor());
    }
    Message title = UpgradeText.title(target);
    call.progress(title);
    Upgrade result = Upgrade.of(analysis, target, call::checkCancelled);
    InfoUpgrade info = InfoUpgrade.beside(call, target);
    int changes = result.count() + (info == null ? 0 : info.upgrade().count());
    if (info == null) {
      call.apply(title, result.edits());
    } else {
      // Without edits, this only makes sure that the document is still the one that was read.
      call.apply(title, List.of());
      WorkspaceEdit both = info.addedTo(call.document().workspaceEdit(result.edits()));
      call.session().client().apply(call.say(title), both);
    }
    String judgedBy =
        Packages.ON_DISK.analyse(result.document(), analysis.settings()).version().version();
    call.show(
        judgedBy.equals(target)
            ? UpgradeText.applied(target, changes, result.errors())
            : UpgradeText.appliedPending(target, changes, result.errors(), judgedBy));
    List<Message> notices = notices(analysis, result, info, target);
    notices.forEach(notice -> call.show(MessageType.Warning, notice));
    return new Result(
        changes,
        result.errors(),
        info == null ? null : info.uri(),
        notices.stream().map(call::say).toList());
  }

  private static List<Message> notices(
      Analysis old, Upgrade result, @Nullable InfoUpgrade info, String target) throws IOException {
    List<Message> notices = new ArrayList<>();
    Path file = old.document().path();
    if (info != null) {
      notices.add(UpgradeText.noticeSaveBoth(info.name()));
    } else {
      Notices.alone(result.document(), old.settings(), target).ifPresent(notices::add);
      PackageRoot root = file == null ? null : Packages.ON_DISK.around(file).orElse(null);
      if (root != null) {
        Notices.otherInfo(root).ifPresent(notices::add);
        if (result.count() > 0) {
          notices.add(UpgradeText.noticeSeal());
        }
      }
    }
    Notices.pinned(old.settings(), file, old.document().family(), target).ifPresent(notices::add);
    return notices;
  }
}
