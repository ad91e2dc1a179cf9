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
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.dmftools.catalog.CpkText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.ReportText;
import org.dmftools.crosswalk.CpkRecord;
import org.dmftools.disk.AtomicFile;
import org.dmftools.disk.FileKind;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.pack.PathInPackage;
import org.dmftools.store.Documents;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write the books' descriptions for another system.")
final class ExportCommand implements Callable<Integer> {
  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  enum Target {
    CPK
  }

  private final Terminal terminal;
  private final Map<String, Path> sources = new HashMap<>();
  private final List<CpkRecord> records = new ArrayList<>();
  private boolean failed;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "cpk",
      description = "cpk: qualified Dublin Core for Knihovny.cz.")
  private Target target = Target.CPK;

  @Option(
      names = "--output",
      paramLabel = "DIR",
      description = "Write one file per book into this folder, not to standard output.")
  private @Nullable Path output;

  @Option(
      names = "--lang",
      paramLabel = "cs|en",
      description = "The language of messages; Czech by default.")
  private Language language = Language.CS;

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Main METS files and folders.")
  private List<Path> paths = List.of();

  ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    paths.forEach(this::read);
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
    return switch (target) {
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
    terminal.data().print(DECLARATION + "<records>\n");
    records.forEach(record -> terminal.data().print(record.xml()));
    terminal.data().print("</records>\n");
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
