package org.dmftools.assembly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.IssueText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.disk.FileKind;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.serial.Designation;
import org.dmftools.serial.Issue;
import org.dmftools.serial.IssueNumber;
import org.dmftools.settings.Settings;
import org.dmftools.standard.Standard;
import org.dmftools.store.Documents;
import org.dmftools.store.Packages;
import org.dmftools.store.ZipStore;
import org.dmftools.workshop.Workshop;
import org.dmftools.workshop.WorkshopField;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** The issue that a new one follows. */
record PreviousIssue(Analysis analysis, ModsRecord title, Designation volume, Designation issue) {
  private static final Pattern COUNTED = Pattern.compile("\\[?(\\d{1,6})]?");

  private static final int MOST_UNSCANNED = 3;

  /** Reads a package's folder or its main METS, and refuses what is no sound issue. */
  static PreviousIssue read(Path given, Settings settings) throws IOException {
    Path file = mainMetsAt(given);
    Analysis analysis = Documents.analyse(file, settings);
    DmfDocument document = analysis.document();
    if (document.tree().syntaxFault().isPresent() || document.tree().excess() != null) {
      throw new RefusalException(IssueText.afterBroken(file));
    }
    ModsRecord issue =
        Issue.recordIn(document)
            .filter(record -> record.level().isNumbered() && document.mainMets() != null)
            .orElseThrow(() -> new RefusalException(IssueText.afterNoIssue(given)));
    // The shared records are copied as they are, so they must be in the MODS of the version.
    Standard own = Documents.analyse(file, Settings.DEFAULTS).standard();
    if (!Objects.equals(
        own.grammar(Namespaces.MODS), analysis.standard().grammar(Namespaces.MODS))) {
      throw new RefusalException(
          IssueText.afterOtherVersion(own.version(), analysis.standard().version()));
    }
    return new PreviousIssue(
        analysis,
        shared(document, false, file),
        new Designation(shared(document, true, file)),
        new Designation(issue));
  }

  private static Path mainMetsAt(Path given) {
    if (!Files.exists(given)) {
      throw new RefusalException(IssueText.afterAbsent(given));
    }
    Optional<Path> inPackage =
        (Files.isDirectory(given)
                ? Packages.ON_DISK.at(given)
                : Packages.ON_DISK.around(given).filter(root -> !isMets(given)))
            .flatMap(root -> Optional.ofNullable(root.mets()).map(root.folder()::resolve));
    return inPackage
        .or(
            () ->
                Optional.of(given)
                    .filter(path -> FileKind.leadsToFile(path) && !ZipStore.isZip(path)))
        .orElseThrow(() -> new RefusalException(IssueText.afterNoIssue(given)));
  }

  private static boolean isMets(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).startsWith("mets");
  }

  private static ModsRecord shared(DmfDocument document, boolean numbered, Path file) {
    return Issue.sharedIn(document, numbered)
        .filter(
            record -> record.identifiers("uuid").stream().anyMatch(uuid -> !uuid.value().isEmpty()))
        .orElseThrow(() -> new RefusalException(IssueText.afterNoShared(file)));
  }

  /** The number after its own; empty where it has none that counts. */
  Optional<String> nextNumber() {
    // A special issue may have a number of its own kind.
    return issue.record().level().isExtraType(issue.type())
        ? Optional.empty()
        : IssueNumber.after(issue.number());
  }

  /** The page after its last one, if its own pages ran on from the issue before. */
  OptionalInt nextPage() {
    List<Integer> numbers =
        mets().pages().stream()
            .map(page -> COUNTED.matcher(page.label()))
            .filter(Matcher::matches)
            .map(label -> Integer.valueOf(label.group(1)))
            .toList();
    // A cover that is counted and not scanned moves the start a little.
    return numbers.isEmpty() || numbers.get(0) <= MOST_UNSCANNED + 1
        ? OptionalInt.empty()
        : OptionalInt.of(Collections.max(numbers) + 1);
  }

  /** The workshop, with this issue's agents for those that it does not name. */
  Workshop completing(Workshop workshop) {
    Workshop complete = workshop;
    for (WorkshopField field : List.of(WorkshopField.CREATOR, WorkshopField.ARCHIVIST)) {
      for (XmlElement agent : mets().root().all("metsHdr", "agent")) {
        String name = agent.valueAt("name");
        if (!complete.has(field)
            && agent.get("ROLE").equals(field.name())
            && !name.isEmpty()
            && field.fault(name).isEmpty()) {
          complete = complete.with(field, name);
        }
      }
    }
    return complete;
  }

  private Mets mets() {
    return Objects.requireNonNull(analysis.document().mainMets());
  }
}
