package org.dmftools.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.FixText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.UpgradeText;
import org.dmftools.delivery.Failures;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.pack.PackageRoot;
import org.dmftools.rewrite.EditableFiles;
import org.dmftools.settings.FolderSettings;
import org.dmftools.settings.Settings;
import org.dmftools.settings.SettingsLookup;
import org.dmftools.standard.Family;
import org.dmftools.standard.FamilyVersion;
import org.dmftools.store.Documents;
import org.dmftools.store.Packages;
import org.dmftools.upgrade.Notices;
import org.dmftools.upgrade.Upgrade;
import org.jspecify.annotations.Nullable;

/** Upgrades file after file, so that no info.xml gets ahead of its main METS. */
final class UpgradeVisitor implements EditableFiles.Visitor {
  private final FolderSettings withoutFlags =
      new FolderSettings(new SettingsLookup(Settings.DEFAULTS, new JsonObject()));
  private final Family family;
  private final String target;
  private final Rewrites rewrites;
  private final Failures failures;
  private final Set<Message> notices = new LinkedHashSet<>();
  private TaskList tasks = new TaskList();
  private @Nullable PackageRoot pack;
  private boolean metsUpgraded;
  private int changes;
  private int errors;

  UpgradeVisitor(FamilyVersion target, Rewrites rewrites, Failures failures) {
    family = target.family();
    this.target = target.version();
    this.rewrites = rewrites;
    this.failures = failures;
  }

  @Override
  public boolean takes(DmfDocument document) {
    return Upgrade.takes(document);
  }

  @Override
  public Optional<Message> passesOver(Family own) {
    return own == family ? Optional.empty() : Optional.of(Upgrade.ofOtherFamily(own));
  }

  @Override
  public void enter(PackageRoot root) {
    pack = root;
    metsUpgraded = false;
  }

  @Override
  public void leave(PackageRoot root) {
    if (!metsUpgraded) {
      failures.add(root.folder(), UpgradeText.packageUntouched(root.folder()));
    }
    pack = null;
    listTasks();
  }

  @Override
  public void visit(Path file, Analysis analysis) throws IOException {
    PackageRoot root = pack;
    if (root == null) {
      visitAlone(file, analysis);
    } else if (root.mets() != null && file.equals(root.folder().resolve(root.mets()))) {
      Upgrade result = upgrade(file, analysis);
      metsUpgraded = true;
      Optional<Message> otherInfo = Notices.otherInfo(root);
      otherInfo.ifPresent(notices::add);
      advise(file, result, root.info() == null || otherInfo.isPresent());
    } else if (metsUpgraded) {
      upgrade(file, analysis);
    }
  }

  private void visitAlone(Path file, Analysis analysis) throws IOException {
    if (analysis.document().kind() == DocumentKind.INFO) {
      requireUpgradedMets(file, analysis.settings());
    }
    advise(file, upgrade(file, analysis), true);
    listTasks();
  }

  private void requireUpgradedMets(Path info, Settings settings) throws IOException {
    Optional<Path> mets =
        Packages.ON_DISK
            .around(info)
            .flatMap(root -> Optional.ofNullable(root.mets()).map(root.folder()::resolve));
    if (mets.isEmpty()
        || Upgrade.of(Documents.analyse(mets.get(), settings), target, () -> {}).count() > 0) {
      throw new RefusalException(UpgradeText.refusalInfoAlone());
    }
  }

  private Upgrade upgrade(Path file, Analysis analysis) throws IOException {
    Upgrade result = Upgrade.of(analysis, target, () -> {});
    if (!result.edits().isEmpty()) {
      rewrites.replace(file, analysis.document(), result.edits());
      rewrites.say(FixText.file(file));
      result
          .changes()
          .forEach(change -> rewrites.say(UpgradeText.change(change.count(), change.what())));
    }
    rewrites.judged(analysis);
    changes += result.count();
    errors += result.errors();
    result.forAPerson().forEach(finding -> tasks.add(file, result.lineOf(finding), finding));
    return result;
  }

  private void advise(Path file, Upgrade result, boolean withoutInfo) {
    Settings later = withoutFlags.forFile(file);
    Notices.pinned(later, file, family, target).ifPresent(notices::add);
    if (withoutInfo) {
      Notices.alone(result.document(), later, target)
          .ifPresent(notice -> notices.add(UpgradeText.noticeOfFile(file, notice)));
    }
  }

  private void listTasks() {
    tasks.lines().forEach(rewrites::say);
    tasks = new TaskList();
  }

  Set<Message> notices() {
    return notices;
  }

  int changes() {
    return changes;
  }

  int errors() {
    return errors;
  }
}
