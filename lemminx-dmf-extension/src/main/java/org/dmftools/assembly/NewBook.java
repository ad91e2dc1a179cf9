package org.dmftools.assembly;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.build.FileFacts;
import org.dmftools.build.NewDocument;
import org.dmftools.build.NewInfo;
import org.dmftools.build.NewMets;
import org.dmftools.build.NewPageMets;
import org.dmftools.catalog.AssemblyText;
import org.dmftools.catalog.IssueText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.delivery.Failures;
import org.dmftools.delivery.ProgressListener;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.FileRole;
import org.dmftools.importing.MarcImport;
import org.dmftools.importing.TargetVersion;
import org.dmftools.marc.MarcFile;
import org.dmftools.pack.Digests;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.OwnNames;
import org.dmftools.pack.TotalSize;
import org.dmftools.parallel.Parallel;
import org.dmftools.settings.Settings;
import org.dmftools.standard.Families;
import org.dmftools.standard.Family;
import org.dmftools.standard.FamilyVersion;
import org.dmftools.standard.Spelling;
import org.dmftools.standard.Standard;
import org.dmftools.store.PackageReader;
import org.dmftools.store.Packages;
import org.dmftools.workshop.Workshop;
import org.dmftools.workshop.WorkshopField;
import org.jspecify.annotations.Nullable;

/** Makes a whole package from folders of page files and a catalogue record. */
public final class NewBook {
  private static final int MEGABYTE_BITS = 20;

  /** A package in its place. {@code reader} knows its images, so a check reads none again. */
  public record Made(PackageReader reader, List<Message> notes) {}

  private final BookOrder order;
  private final Settings settings;
  private final Standard standard;
  private final @Nullable UrnNbn urnNbn;
  private final PairedFiles paired;
  private final @Nullable MarcImport record;
  private final @Nullable PreviousIssue previous;

  /** Null for a monograph. */
  private final @Nullable IssuePlan issue;

  /**
   * Reads the folders and the record, and writes nothing.
   *
   * @throws RefusalException when they make no book
   */
  public NewBook(BookOrder order, Settings settings) throws IOException {
    this.order = order;
    this.settings = settings;
    urnNbn = order.urnNbn() == null ? null : UrnNbn.of(order.urnNbn());
    requireOutput(order.output());
    if (urnNbn != null) {
      Staging.requireFree(order.output().resolve(urnNbn.packageName()));
    }
    paired = PairedFiles.of(order);
    if (order.marc() == null && order.record() != null) {
      throw new RefusalException(AssemblyText.recordAlone());
    }
    record =
        order.marc() == null ? null : new MarcImport(MarcFile.read(order.marc()), order.record());
    if (record != null && order.after() != null) {
      throw new RefusalException(IssueText.afterAndRecord());
    }
    previous = order.after() == null ? null : PreviousIssue.read(order.after(), settings);
    Family family =
        previous != null
            ? previous.analysis().document().family()
            : record != null ? record.family() : Families.primary();
    Standard asked = TargetVersion.of(family, settings, AssemblyText::unknownVersion);
    standard = previous == null ? asked : previous.analysis().standard();
    // A record that cannot be imported is refused before anybody is asked a question.
    Optional.ofNullable(record).ifPresent(chosen -> chosen.describe(standard));
    issue =
        standard.levels().pageOwner().isNumbered()
            ? new IssuePlan(order.issue(), standard, previous)
            : null;
    if (previous != null
        && urnNbn != null
        && previous.issue().record().identifiers(UrnNbn.TYPE).stream()
            .anyMatch(used -> used.value().equalsIgnoreCase(order.urnNbn()))) {
      throw new RefusalException(IssueText.afterSameUrn(urnNbn.value()));
    }
    if (issue == null && !order.issue().isEmpty()) {
      throw new RefusalException(IssueText.noSerial());
    }
  }

  /** What must still be told of an issue before it can be written. */
  public List<IssueQuestion> questions() {
    return issue == null ? List.of() : issue.questions();
  }

  /** The workshop, with the agents of the issue before for those that it does not name. */
  public Workshop completing(Workshop workshop) {
    return previous == null ? workshop : previous.completing(workshop);
  }

  private BookDescription describe(Workshop workshop) {
    if (issue != null && previous != null) {
      return BookDescription.ofIssue(previous.title(), previous, issue, standard, workshop, urnNbn);
    }
    if (record == null) {
      return BookDescription.blank(standard, workshop, urnNbn);
    }
    return issue == null
        ? BookDescription.of(record, standard, workshop, urnNbn)
        : BookDescription.ofIssue(record, issue, standard, workshop, urnNbn);
  }

  private static void requireOutput(Path output) {
    if (Files.exists(output) && !Files.isDirectory(output)) {
      throw new RefusalException(AssemblyText.outputNoFolder(output));
    }
    if (Packages.ON_DISK.around(output.resolve("new")).isPresent()) {
      throw new RefusalException(AssemblyText.outputInPackage(output));
    }
  }

  /** Writes the package, which appears whole or not at all. The workshop must name both agents. */
  public Made write(Workshop workshop, ProgressListener progress) {
    for (WorkshopField agent : List.of(WorkshopField.CREATOR, WorkshopField.ARCHIVIST)) {
      if (!workshop.has(agent)) {
        throw new RefusalException(AssemblyText.noAgent(agent.label(), agent.key()));
      }
    }
    if (!questions().isEmpty()) {
      throw new IllegalStateException("The questions come first");
    }
    BookDescription description = describe(workshop);
    NewLabels.Start start = issue == null ? NewLabels.Start.USUAL : issue.start();
    MetsSummary summary =
        MetsSummary.of(analysisOf(description.mets(List.of())).document()).orElseThrow();
    String name = summary.packageNames().get(0);
    Path target = order.output().resolve(name);
    List<CopiedPage> pages;
    List<Message> notes = new ArrayList<>(paired.notes());
    try (Staging staging = Staging.in(order.output(), progress::checkCancelled)) {
      requireRoom();
      Path folder = makeFolders(staging.resolve(name));
      NewPageMets pageMets =
          new NewPageMets(
              standard, summary.entries().label(), summary.entries().agents(), workshop);
      pages =
          copyPages(
              new PageCopier.Destination(folder, name, pageMets, progress::checkCancelled),
              progress);
      NewLabels labels =
          NewLabels.of(
              analysisOf(description.mets(NewLabels.counted(pages, standard, start))),
              pages,
              start);
      notes.addAll(labels.notes());
      OwnNames names = new OwnNames(name);
      writeOwnFiles(
          folder,
          labels.text(),
          new NewInfo(standard, name, summary, names.mets(), names.md5()),
          pages);
      progress.checkCancelled();
      Staging.rename(folder, target);
    } catch (IOException | UncheckedIOException e) {
      throw new RefusalException(AssemblyText.notMade(Failures.explain(e)));
    }
    notes.addAll(description.notes());
    TargetVersion.noteOn(standard, settings).ifPresent(notes::add);
    notes.addAll(notesOn(pages, workshop));
    return new Made(readerOf(target, pages), notes);
  }

  private Analysis analysisOf(NewMets mets) {
    return new Analysis(
        DmfDocument.parse(NewDocument.DECLARATION + mets.text("\n") + "\n", null),
        settings.with(
            "version", new FamilyVersion(standard.family(), standard.version()).toString()));
  }

  private void requireRoom() {
    long needed = 0;
    for (Map<PageInput, Path> page : paired.pages()) {
      needed +=
          page.entrySet().stream()
              .filter(file -> file.getKey() != PageInput.SCANS)
              .mapToLong(file -> file.getValue().toFile().length())
              .sum();
    }
    // Some network drives answer 0 for "unknown".
    long free = order.output().toFile().getUsableSpace();
    if (free > 0 && free < needed) {
      throw new RefusalException(
          AssemblyText.outputNoRoom(
              order.output(), (needed >> MEGABYTE_BITS) + 1, free >> MEGABYTE_BITS));
    }
  }

  private Path makeFolders(Path folder) throws IOException {
    boolean hasAlto = order.folders().containsKey(PageInput.ALTO);
    Files.createDirectory(folder);
    for (FileRole role : FileRole.values()) {
      if (hasAlto
          || (role != FileRole.ALTO
              && (role != FileRole.TXT || order.folders().containsKey(PageInput.TEXTS)))) {
        Files.createDirectory(folder.resolve(role.folder()));
      }
    }
    return folder;
  }

  private List<CopiedPage> copyPages(PageCopier.Destination to, ProgressListener progress) {
    List<Integer> indexes = IntStream.range(0, paired.pages().size()).boxed().toList();
    Map<Integer, CopiedPage> copied = new ConcurrentHashMap<>();
    Parallel.forEach(
        indexes,
        index -> {
          try {
            copied.put(index, PageCopier.copy(to, index + 1, paired.pages().get(index)));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          } catch (RefusalException e) {
            throw new RefusalException(AssemblyText.notMade(e.reason()));
          }
          progress.advanced(
              order.output().resolve(to.packageName()), copied.size(), indexes.size());
        });
    return List.copyOf(new TreeMap<>(copied).values());
  }

  private static void writeOwnFiles(Path folder, String mets, NewInfo info, List<CopiedPage> pages)
      throws IOException {
    List<FileFacts> files = new ArrayList<>();
    pages.forEach(page -> files.addAll(page.files().values()));
    files.add(write(folder, info.metsPath(), mets));
    FileFacts sums =
        write(
            folder,
            info.md5Path(),
            files.stream()
                .sorted(Comparator.comparing(FileFacts::path))
                .map(file -> file.checksum() + " /" + file.path() + "\n")
                .collect(Collectors.joining()));
    files.add(sums);
    String infoPath = new OwnNames(info.packageName()).info();
    Files.writeString(
        folder.resolve(infoPath),
        info.text(
            Stream.concat(files.stream().map(FileFacts::path), Stream.of(infoPath)).toList(),
            new TotalSize(files.stream().map(file -> Long.parseLong(file.size())).toList()),
            sums.checksum()));
  }

  private static FileFacts write(Path folder, String path, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    Files.write(folder.resolve(path), bytes);
    return FileFacts.unmeasured(path).measured(Integer.toString(bytes.length), Digests.md5(bytes));
  }

  private List<Message> notesOn(List<CopiedPage> pages, Workshop workshop) {
    List<Message> notes = new ArrayList<>();
    List<Path> recoded = pages.stream().flatMap(page -> page.recoded().stream()).toList();
    if (!recoded.isEmpty()) {
      notes.add(AssemblyText.noteRecoded(InputFolder.named(recoded)));
    }
    if (!order.folders().containsKey(PageInput.SCANS)) {
      notes.add(AssemblyText.noteNoScans());
    }
    String own = workshop.get(WorkshopField.SCANNER_MODEL);
    pages.stream()
        .map(CopiedPage::scanner)
        .filter(
            told ->
                !Spelling.fold(told).contains(Spelling.fold(own))
                    && !Spelling.fold(own).contains(Spelling.fold(told)))
        .findFirst()
        .ifPresent(told -> notes.add(AssemblyText.noteOtherScanner(told, own)));
    if (urnNbn == null) {
      notes.add(issue == null ? AssemblyText.noteNoUrn() : IssueText.noteNoUrn());
    }
    return notes;
  }

  private static PackageReader readerOf(Path folder, List<CopiedPage> pages) {
    try {
      PackageReader reader =
          Packages.ON_DISK.whole(
              Packages.ON_DISK
                  .at(folder)
                  .orElseThrow(() -> new NoSuchFileException(folder.toString())));
      pages.forEach(
          page ->
              page.images()
                  .forEach(
                      (path, reading) ->
                          Optional.ofNullable(reader.listing().find(path))
                              .ifPresent(file -> reader.note(file, reading))));
      return reader;
    } catch (IOException e) {
      throw new RefusalException(PackageText.unchecked(folder, Failures.explain(e)));
    }
  }
}
