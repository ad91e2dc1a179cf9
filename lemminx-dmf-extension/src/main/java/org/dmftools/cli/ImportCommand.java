package org.dmftools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.dmftools.catalog.ImportText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.UsageText;
import org.dmftools.disk.AtomicFile;
import org.dmftools.disk.FileKind;
import org.dmftools.importing.ImportedMods;
import org.dmftools.importing.MarcImport;
import org.dmftools.importing.TargetVersion;
import org.dmftools.marc.MarcFile;
import org.dmftools.marc.MarcRecord;
import org.dmftools.settings.Settings;
import org.dmftools.standard.Standard;

final class ImportCommand {
  private static final int MOST_LISTED = 100;

  private static final Option RECORD =
      Option.of("--record", OptionKind.INTEGER, UsageText.optionRecord());
  private static final Option OUTPUT =
      Redirection.OUTPUT.describedAs(UsageText.optionImportOutput());
  private static final Option SOURCE =
      Option.of("source", OptionKind.FILE, UsageText.optionImportFile()).required();

  static final Syntax SYNTAX =
      Syntax.of(
          UsageText.commandImport(),
          "--output mods.xml marc.xml",
          SettingOptions.OF_FILES,
          SOURCE,
          RECORD,
          OUTPUT,
          SettingOptions.VERSION.describedAs(UsageText.optionImportVersion()));

  private final Terminal terminal;
  private final Invocation given;

  ImportCommand(Terminal terminal, Invocation given) {
    this.terminal = terminal;
    this.given = given;
  }

  int call() {
    Path file = given.requiredPath(SOURCE);
    Path output = given.path(OUTPUT);
    Integer number = given.integer(RECORD);
    Settings settings = SettingOptions.lookup(given).forPath(output == null ? file : output);
    MarcFile marc = MarcFile.read(file);
    if (number == null && marc.records().size() > 1) {
      list(marc.records(), settings.language());
    }
    MarcImport record = new MarcImport(marc, number);
    Standard standard = TargetVersion.of(record.family(), settings, ImportText::unknownVersion);
    ImportedMods mods = record.describe(standard);
    if (output == null) {
      terminal.markup().print(mods.text());
      terminal.out().flush();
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
