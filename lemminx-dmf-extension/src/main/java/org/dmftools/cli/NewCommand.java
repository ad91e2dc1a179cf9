package org.dmftools.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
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
import org.dmftools.catalog.RefusalException;
import org.dmftools.report.RunReport;
import org.dmftools.settings.Settings;
import org.dmftools.settings.SettingsLookup;
import org.dmftools.workshop.Workshop;
import org.dmftools.workshop.WorkshopField;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "new",
    sortOptions = false,
    description = "Make a package from folders of scans and a catalogue record.")
final class NewCommand implements Callable<Integer> {
  private static final int COPIED_PER_CENT = 85;

  private final Terminal terminal;

  @Option(
      names = "--masters",
      paramLabel = "DIR",
      required = true,
      description = "The master copies (.jp2).")
  private @Nullable Path masters;

  @Option(
      names = "--user-copies",
      paramLabel = "DIR",
      required = true,
      description = "The user copies (.jp2).")
  private @Nullable Path userCopies;

  @Option(names = "--alto", paramLabel = "DIR", description = "The ALTO files (.xml).")
  private @Nullable Path alto;

  @Option(
      names = "--txt",
      paramLabel = "DIR",
      description = "The OCR texts (.txt); by default made from ALTO.")
  private @Nullable Path texts;

  @Option(
      names = "--scans",
      paramLabel = "DIR",
      description = "The original scans (.tif), which are described and not copied.")
  private @Nullable Path scans;

  @Option(
      names = "--marc",
      paramLabel = "FILE",
      description = "The MARC 21 record of the book or the serial.")
  private @Nullable Path marc;

  @Option(
      names = "--record",
      paramLabel = "N",
      description = "Which of the file's records, from 1.")
  private @Nullable Integer record;

  @Option(
      names = "--after",
      paramLabel = "PACKAGE",
      description = "The issue before, whose title and volume are taken over.")
  private @Nullable Path after;

  @Option(names = "--volume", paramLabel = "N", description = "The number of an issue's volume.")
  private @Nullable String volume;

  @Option(
      names = "--year",
      paramLabel = "YEAR",
      description = "That volume's year or years, as 1925 or 1925-1926.")
  private @Nullable String year;

  @Option(
      names = "--issue",
      paramLabel = "N",
      description = "The issue's number, as 3 or 3-4; - if it bears none.")
  private @Nullable String issue;

  @Option(
      names = "--date",
      paramLabel = "DATE",
      description = "The issue's date, as 15.03.1925, 03.1925 or 1925.")
  private @Nullable String date;

  @Option(
      names = "--type",
      paramLabel = "TYPE",
      description = "The issue's type, such as evening or special.")
  private @Nullable String type;

  @Option(
      names = "--first-page",
      paramLabel = "N",
      description = "The number of the issue's first page, where pages run on.")
  private @Nullable String firstPage;

  @Option(
      names = "--urnnbn",
      paramLabel = "URN",
      description = "The book's URN:NBN; without it the package is named by its UUID.")
  private @Nullable String urnNbn;

  @Option(
      names = "--creator",
      paramLabel = "SIGLA",
      description = "Who makes the package; by default the workshop's.")
  private @Nullable String creator;

  @Option(
      names = "--archivist",
      paramLabel = "SIGLA",
      description = "Who owns it; by default the workshop's.")
  private @Nullable String archivist;

  @Option(
      names = "--output",
      paramLabel = "DIR",
      required = true,
      description = "The folder to make the package in.")
  private @Nullable Path output;

  @Mixin private final SettingOptions options = new SettingOptions();

  NewCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Path folder = Objects.requireNonNull(output);
    SettingsLookup lookup = options.lookup();
    Language language = options.language(folder);
    try {
      return make(folder, lookup, language);
    } catch (RefusalException e) {
      terminal.complain(e.reason(), language);
      return ExitCode.COULD_NOT_CHECK;
    }
  }

  private int make(Path folder, SettingsLookup lookup, Language language) throws IOException {
    Settings settings = lookup.forPath(folder);
    Workshop given =
        settings
            .workshop()
            .with(WorkshopField.CREATOR, creator)
            .with(WorkshopField.ARCHIVIST, archivist);
    NewBook book =
        new NewBook(
            new BookOrder(folder, folders(), marc, record, urnNbn, after, ofIssue()), settings);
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
            .ask(folder, book.completing(given), Workshop.UNKNOWN.lacking());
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
              options.lookup().forPath(folder),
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
          switch (field) {
            case VOLUME -> volume;
            case YEAR -> year;
            case ISSUE -> issue;
            case DATE -> date;
            case TYPE -> type;
            case FIRST_PAGE -> firstPage;
          };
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
          switch (kind) {
            case MASTERS -> masters;
            case USER_COPIES -> userCopies;
            case ALTO -> alto;
            case TEXTS -> texts;
            case SCANS -> scans;
          };
      if (folder != null) {
        folders.put(kind, folder);
      }
    }
    return folders;
  }
}
