package org.dmftools.lsp.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dmftools.assembly.BookOrder;
import org.dmftools.assembly.IssueField;
import org.dmftools.assembly.NewBook;
import org.dmftools.assembly.PageInput;
import org.dmftools.assembly.Phase;
import org.dmftools.catalog.AssemblyText;
import org.dmftools.lsp.session.Progress;
import org.dmftools.lsp.session.Uris;
import org.dmftools.marc.MarcFile;
import org.dmftools.marc.MarcRecord;
import org.dmftools.pack.PackageRoot;
import org.dmftools.settings.Settings;
import org.dmftools.workshop.Workshop;
import org.dmftools.workshop.WorkshopField;
import org.jspecify.annotations.Nullable;

/** Makes a package from folders of scans and a catalogue record. */
final class NewBookCommand implements ServerCommand {
  private static final int COPIED_PER_CENT = 85;
  private static final Map<String, PageInput> FOLDERS =
      Map.of(
          "masters",
          PageInput.MASTERS,
          "userCopies",
          PageInput.USER_COPIES,
          "alto",
          PageInput.ALTO,
          "txt",
          PageInput.TEXTS,
          "scans",
          PageInput.SCANS);

  record Result(
      String folder,
      String mets,
      int pages,
      long errors,
      long warnings,
      String validator,
      List<String> notes,
      String summary) {}

  record Option(int value, String name) {}

  /** The answer while it is not known which record is the book's. */
  record Choice(List<Option> records) {}

  record Question(String key, String name, String hint, @Nullable String value) {}

  /** The answer while an issue lacks what only a person knows. */
  record Questions(List<Question> questions) {}

  @Override
  public String id() {
    return "dmf.newBook";
  }

  @Override
  public Object run(CommandCall call) throws IOException {
    Arguments arguments = call.arguments();
    BookOrder order = orderOf(call);
    List<MarcRecord> records =
        order.marc() == null || order.record() != null
            ? List.of()
            : MarcFile.read(order.marc()).records();
    if (records.size() > 1) {
      return new Choice(
          IntStream.range(0, records.size())
              .mapToObj(i -> new Option(i + 1, records.get(i).caption()))
              .toList());
    }
    Settings settings = call.settings().forPath(order.output());
    Workshop workshop =
        settings
            .workshop()
            .with(WorkshopField.CREATOR, optional(arguments, "creator"))
            .with(WorkshopField.ARCHIVIST, optional(arguments, "archivist"));
    NewBook book = new NewBook(order, settings);
    if (!book.questions().isEmpty()) {
      return new Questions(
          book.questions().stream()
              .map(
                  open ->
                      new Question(
                          open.field().key(),
                          call.say(open.name()),
                          call.say(open.hint()),
                          open.suggestion()))
              .toList());
    }
    Progress progress = call.progress(AssemblyText.titleNew());
    NewBook.Made made =
        book.write(book.completing(workshop), new Phase(progress.ofFolder(), 0, COPIED_PER_CENT));
    // The package is there, so the editor must hear of it even if the user cancels now.
    PublishedCheck check =
        PublishedCheck.of(
            call, made.reader(), new Phase(progress.withoutCancelling(), COPIED_PER_CENT, 100));
    PackageRoot root = check.root();
    return new Result(
        Uris.of(root.folder()),
        Uris.of(root.folder().resolve(Objects.requireNonNull(root.mets()))),
        check.report().pages().size(),
        check.errors(),
        check.warnings(),
        check.report().validator().id(),
        made.notes().stream().map(call::say).toList(),
        call.say(check.summary()));
  }

  private static BookOrder orderOf(CommandCall call) {
    Arguments arguments = call.arguments();
    Map<PageInput, Path> folders = new EnumMap<>(PageInput.class);
    FOLDERS.forEach(
        (name, kind) -> {
          if (arguments.has(name) || kind.isRequired()) {
            folders.put(kind, arguments.path(name));
          }
        });
    Map<IssueField, String> issue = new EnumMap<>(IssueField.class);
    for (IssueField field : IssueField.values()) {
      Optional.ofNullable(optional(arguments, field.key()))
          .ifPresent(value -> issue.put(field, value));
    }
    return new BookOrder(
        call.path(),
        folders,
        arguments.has("marc") ? arguments.path("marc") : null,
        arguments.has("record") ? arguments.integer("record") : null,
        optional(arguments, "urnnbn"),
        optional(arguments, "after") == null ? null : arguments.path("after"),
        issue);
  }

  /** A prompt that was left empty counts as not given. */
  private static @Nullable String optional(Arguments arguments, String name) {
    String value = arguments.string(name, "");
    return value.isBlank() ? null : value;
  }
}
