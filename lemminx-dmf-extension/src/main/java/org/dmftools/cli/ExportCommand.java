package org.dmftools.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.dmftools.catalog.CpkText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.ReportText;
import org.dmftools.catalog.UsageText;
import org.dmftools.crosswalk.CpkRecord;
import org.dmftools.disk.AtomicFile;
import org.dmftools.disk.FileKind;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.pack.PathInPackage;
import org.dmftools.store.Documents;

final class ExportCommand {
  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  enum Target {
    CPK
  }

  private static final Option TARGET =
      Option.choice("--to", Target.values(), UsageText.optionExportTo()).required();
  private static final Option FOLDER =
      Option.of("--output", OptionKind.FOLDER, UsageText.optionExportOutput());
  static final Option ONE_FILE =
      Option.of("--output-file", OptionKind.FILE, UsageText.optionExportFile());
  private static final Option PATHS =
      Option.of("paths", OptionKind.PATH, UsageText.optionExportPaths()).required().repeatable();

  static final Syntax SYNTAX =
      Syntax.of(
          UsageText.commandExport(),
          "--to cpk --output-file records.xml delivery",
          List.of(),
          PATHS,
          TARGET,
          FOLDER,
          ONE_FILE);

  private final Terminal terminal;
  private final Invocation given;
  private final Language language;
  private final Map<String, Path> sources = new HashMap<>();
  private final List<CpkRecord> records = new ArrayList<>();
  private boolean failed;

  ExportCommand(Terminal terminal, Invocation given) {
    this.terminal = terminal;
    this.given = given;
    language = given.language();
  }

  int call() {
    Path output = given.path(FOLDER);
    if (output != null && given.has(ONE_FILE)) {
      throw new RefusalException(UsageText.faultNotBoth(FOLDER.name(), ONE_FILE.name()));
    }
    given.paths(PATHS).forEach(this::read);
    if (!records.isEmpty()) {
      if (output == null) {
        print();
      } else {
        save(output);
      }
    }
    return failed ? ExitCode.COULD_NOT_CHECK : ExitCode.CLEAN;
  }

  /** Unlike a check, an export follows every link: a book that it left out would go unnoticed. */
  private void read(Path path) {
    boolean found = false;
    try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(each -> mayHoldBook(each, path)).sorted().toList()) {
        found |= read(file, file.equals(path));
      }
      if (!found) {
        fail(CpkText.exportNothing(path.toString()));
      }
    } catch (IOException | UncheckedIOException e) {
      fail(ReportText.unreadable(path));
    }
  }

  /** Spares reading the thousands of page files in a package. */
  private static boolean mayHoldBook(Path file, Path given) {
    String name = PathInPackage.foldedName(file);
    return FileKind.leadsToFile(file)
        && (file.equals(given)
            || (name.endsWith(".xml") && !name.startsWith("alto") && !name.startsWith("amd")));
  }

  /** Whether the file is a book, exported or not. */
  private boolean read(Path file, boolean named) {
    try {
      DmfDocument document = Documents.read(file);
      boolean lostBook =
          document.kind() == DocumentKind.DAMAGED
              && PathInPackage.foldedName(file).contains("mets");
      if (!named && (document.mainMets() == null || !CpkRecord.takes(document)) && !lostBook) {
        return false;
      }
      add(file, export(document));
    } catch (IOException e) {
      fail(ReportText.unreadable(file));
    } catch (RefusalException e) {
      fail(CpkText.exportSkipped(file.toString(), e.reason()));
    }
    return true;
  }

  private CpkRecord export(DmfDocument document) {
    return switch (given.choice(TARGET, Target.CPK)) {
      case CPK -> CpkRecord.of(document);
    };
  }

  private void add(Path file, CpkRecord record) throws IOException {
    Path earlier = sources.putIfAbsent(fileName(record), file);
    if (earlier == null) {
      records.add(record);
    } else if (!Files.isSameFile(earlier, file)) {
      throw new RefusalException(CpkText.exportSameUuid(earlier.toString()));
    }
  }

  private static String fileName(CpkRecord record) {
    return "cpk_" + record.id().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9-]", "_") + ".xml";
  }

  private void print() {
    terminal.markup().print(DECLARATION + "<records>\n");
    records.forEach(record -> terminal.markup().print(record.xml()));
    terminal.markup().print("</records>\n");
  }

  private void save(Path folder) {
    try {
      Files.createDirectories(folder);
      for (CpkRecord record : records) {
        // An export is made from other files, so it may replace any earlier one.
        AtomicFile.write(
            folder.resolve(fileName(record)),
            (DECLARATION + record.xml()).getBytes(StandardCharsets.UTF_8),
            () -> true);
      }
    } catch (IOException e) {
      fail(CpkText.exportUnwritable(folder.toString()));
    } catch (RefusalException e) {
      fail(e.reason());
    }
  }

  private void fail(Message message) {
    terminal.complain(message, language);
    failed = true;
  }
}
