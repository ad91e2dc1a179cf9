package org.dmftools.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.dmftools.assembly.BookOrder;
import org.dmftools.assembly.IssueField;
import org.dmftools.assembly.IssueQuestion;
import org.dmftools.assembly.NewBook;
import org.dmftools.assembly.PageInput;
import org.dmftools.assembly.Phase;
import org.dmftools.catalog.AssemblyText;
import org.dmftools.catalog.IssueText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.UsageText;
import org.dmftools.report.RunReport;
import org.dmftools.settings.Settings;
import org.dmftools.settings.SettingsLookup;
import org.dmftools.workshop.Workshop;
import org.dmftools.workshop.WorkshopField;

final class NewCommand {
  private static final int COPIED_PER_CENT = 85;

  private static final Option MASTERS =
      Option.of("--masters", OptionKind.FOLDER, UsageText.optionMasters()).required();
  private static final Option USER_COPIES =
      Option.of("--user-copies", OptionKind.FOLDER, UsageText.optionUserCopies()).required();
  private static final Option OUTPUT =
      Option.of("--output", OptionKind.FOLDER, UsageText.optionNewOutput()).required();
  private static final Option ALTO = Option.of("--alto", OptionKind.FOLDER, UsageText.optionAlto());
  private static final Option TEXTS = Option.of("--txt", OptionKind.FOLDER, UsageText.optionTxt());
  private static final Option SCANS =
      Option.of("--scans", OptionKind.FOLDER, UsageText.optionScans());
  private static final Option MARC = Option.of("--marc", OptionKind.FILE, UsageText.optionMarc());
  private static final Option RECORD =
      Option.of("--record", OptionKind.INTEGER, UsageText.optionRecord());
  private static final Option AFTER =
      Option.of("--after", OptionKind.PACKAGE, UsageText.optionAfter());
  private static final Option VOLUME =
      Option.of("--volume", OptionKind.NUMBERING, UsageText.optionVolume());
  private static final Option YEAR = Option.of("--year", OptionKind.YEAR, UsageText.optionYear());
  private static final Option ISSUE =
      Option.of("--issue", OptionKind.NUMBERING, UsageText.optionIssue());
  private static final Option DATE = Option.of("--date", OptionKind.DATE, UsageText.optionDate());
  private static final Option TYPE = Option.of("--type", OptionKind.TYPE, UsageText.optionType());
  private static final Option FIRST_PAGE =
      Option.of("--first-page", OptionKind.NUMBERING, UsageText.optionFirstPage());
  private static final Option URN = Option.of("--urnnbn", OptionKind.URN, UsageText.optionUrnnbn());
  private static final Option CREATOR =
      Option.of("--creator", OptionKind.SIGLA, UsageText.optionCreator());
  private static final Option ARCHIVIST =
      Option.of("--archivist", OptionKind.SIGLA, UsageText.optionArchivist());

  static final Syntax SYNTAX =
      Syntax.of(
          UsageText.commandNew(),
          "--masters mc --user-copies uc --alto alto --marc marc.xml --output out",
          SettingOptions.ALL,
          MASTERS,
          USER_COPIES,
          OUTPUT,
          ALTO,
          TEXTS,
          SCANS,
          MARC,
          RECORD,
          AFTER,
          VOLUME,
          YEAR,
          ISSUE,
          DATE,
          TYPE,
          FIRST_PAGE,
          URN,
          CREATOR,
          ARCHIVIST);

  private final Terminal terminal;
  private final Invocation given;

  NewCommand(Terminal terminal, Invocation given) {
    this.terminal = terminal;
    this.given = given;
  }

  int call() throws IOException {
    Path folder = given.requiredPath(OUTPUT);
    SettingsLookup lookup = SettingOptions.lookup(given);
    Language language = given.language();
    Settings settings = lookup.forPath(folder);
    Workshop named =
        settings
            .workshop()
            .with(WorkshopField.CREATOR, given.text(CREATOR))
            .with(WorkshopField.ARCHIVIST, given.text(ARCHIVIST));
    NewBook book =
        new NewBook(
            new BookOrder(
                folder,
                folders(),
                given.path(MARC),
                given.integer(RECORD),
                given.text(URN),
                given.path(AFTER),
                ofIssue()),
            settings);
    if (!book.questions().isEmpty()) {
      terminal.complain(IssueText.lacking(), language);
      for (IssueQuestion question : book.questions()) {
        Message line = IssueText.flag(question.field().flag(), question.name(), question.hint());
        terminal
            .err()
            .println(
                "  "
                    + (question.suggestion() == null
                            ? line
                            : IssueText.flagLikely(line, question.suggestion()))
                        .in(language));
      }
      return ExitCode.COULD_NOT_CHECK;
    }
    Workshop workshop =
        new WorkshopQuestions(terminal, language, lookup)
            .ask(folder, book.completing(named), Workshop.UNKNOWN.lacking());
    NewBook.Made made =
        Interruption.during(
            terminal,
            language,
            progress -> book.write(workshop, new Phase(progress, 0, COPIED_PER_CENT)));
    RunReport report;
    try (ProgressLine progress = ProgressLine.on(terminal, language)) {
      report =
          FinalCheck.of(
              made.reader(),
              SettingOptions.lookup(given).forPath(folder),
              language,
              new Phase(progress, COPIED_PER_CENT, 100));
    }
    List<Message> closing = new ArrayList<>(made.notes());
    closing.add(AssemblyText.made(made.reader().root().folder()));
    return FinalCheck.tell(report, closing, terminal, language);
  }

  private Map<IssueField, String> ofIssue() {
    Map<IssueField, String> values = new EnumMap<>(IssueField.class);
    for (IssueField field : IssueField.values()) {
      String value =
          given.text(
              switch (field) {
                case VOLUME -> VOLUME;
                case YEAR -> YEAR;
                case ISSUE -> ISSUE;
                case DATE -> DATE;
                case TYPE -> TYPE;
                case FIRST_PAGE -> FIRST_PAGE;
              });
      if (value != null) {
        values.put(field, value);
      }
    }
    return values;
  }

  private Map<PageInput, Path> folders() {
    Map<PageInput, Path> folders = new EnumMap<>(PageInput.class);
    for (PageInput kind : PageInput.values()) {
      Path folder =
          given.path(
              switch (kind) {
                case MASTERS -> MASTERS;
                case USER_COPIES -> USER_COPIES;
                case ALTO -> ALTO;
                case TEXTS -> TEXTS;
                case SCANS -> SCANS;
              });
      if (folder != null) {
        folders.put(kind, folder);
      }
    }
    return folders;
  }
}
