package org.dmftools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.dmftools.catalog.ImportText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.RefusalException;
import org.dmftools.disk.AtomicFile;
import org.dmftools.disk.FileKind;
import org.dmftools.importing.ImportedMods;
import org.dmftools.importing.MarcImport;
import org.dmftools.importing.TargetVersion;
import org.dmftools.marc.MarcFile;
import org.dmftools.marc.MarcRecord;
import org.dmftools.settings.Settings;
import org.dmftools.settings.VersionKeys;
import org.dmftools.standard.Standard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Print the DMF's MODS for a MARC 21 record.")
final class ImportCommand implements Callable<Integer> {
  private static final int MOST_LISTED = 100;

  private final Terminal terminal;

  @Option(
      names = "--record",
      paramLabel = "N",
      description = "Which record of several, counted from 1.")
  private @Nullable Integer number;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Write the MODS into this new file, not to standard output.")
  private @Nullable Path output;

  @Option(
      names = "--dmf-version",
      paramLabel = "V",
      description = "Write for this DMF version; for a serial, as in periodical:2.2.")
  private @Nullable String version;

  @Option(
      names = "--lang",
      paramLabel = "cs|en",
      description = "The language of messages; Czech by default.")
  private @Nullable String language;

  @Mixin private final ConfigOptions config = new ConfigOptions();

  @Parameters(
      paramLabel = "FILE",
      description = "MARCXML, ISO 2709, Aleph sequential, OAI-MARC, or the text of a MARC view.")
  private Path file = Path.of("");

  ImportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    JsonObject flags = new JsonObject();
    if (version != null) {
      VersionKeys.put(flags, version);
    }
    SettingOptions.put(flags, "language", language);
    Settings settings = config.lookup(flags).forPath(output == null ? file : output);
    try {
      return run(settings);
    } catch (RefusalException e) {
      terminal.complain(e.reason(), settings.language());
      return ExitCode.COULD_NOT_CHECK;
    }
  }

  private int run(Settings settings) {
    MarcFile marc = MarcFile.read(file);
    if (number == null && marc.records().size() > 1) {
      list(marc.records(), settings.language());
    }
    MarcImport record = new MarcImport(marc, number);
    Standard standard = TargetVersion.of(record.family(), settings, ImportText::unknownVersion);
    ImportedMods mods = record.describe(standard);
    if (output == null) {
      terminal.data().print(mods.text());
      terminal.data().flush();
    } else {
      save(output, mods.text());
    }
    if (!mods.leftOut().isEmpty()) {
      terminal.err().println(ImportText.leftOut(standard.version()).in(settings.language()));
      mods.leftOut().forEach(line -> terminal.err().println("  " + line));
    }
    Stream.concat(mods.notes().stream(), TargetVersion.noteOn(standard, settings).stream())
        .forEach(note -> terminal.err().println(note.in(settings.language())));
    return ExitCode.CLEAN;
  }

  private void list(List<MarcRecord> records, Language spoken) {
    for (int i = 0; i < Math.min(records.size(), MOST_LISTED); i++) {
      terminal
          .err()
          .println(String.format(Locale.ROOT, "%4d  %s", i + 1, records.get(i).caption()));
    }
    if (records.size() > MOST_LISTED) {
      terminal.err().println(ImportText.moreRecords(records.size() - MOST_LISTED).in(spoken));
    }
  }

  /** A file that is there may hold a UUID and a person's work, so it is never replaced. */
  private static void save(Path target, String text) {
    AtomicFile.Original vacant =
        () -> !Files.exists(target) || (FileKind.leadsToFile(target) && Files.size(target) == 0);
    try {
      if (!vacant.isStillThere()) {
        throw new RefusalException(ImportText.outputExists(target));
      }
      AtomicFile.write(target, text.getBytes(UTF_8), vacant);
    } catch (IOException e) {
      throw new RefusalException(ImportText.outputUnwritable(target));
    }
  }
}
