package org.dmftools.lsp.command;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.book.Arranging;
import org.dmftools.book.BookChange;
import org.dmftools.book.Labelling;
import org.dmftools.book.NewPart;
import org.dmftools.book.PartEdit;
import org.dmftools.book.PartKind;
import org.dmftools.book.PartRemoval;
import org.dmftools.catalog.EditorText;
import org.dmftools.catalog.RefusalException;
import org.jspecify.annotations.Nullable;

/** A command that makes one change to a whole book, or only previews it. */
record BookCommand(String id, Function<CommandCall, BookChange> operation)
    implements ServerCommand {
  private static final String USUAL_TYPE = "normalPage";

  static final BookCommand RENUMBER =
      new BookCommand(
          "dmf.renumber",
          call ->
              Labelling.renumber(analysis(call), pages(call), call.arguments().string("label")));
  static final BookCommand SET_LABEL =
      new BookCommand(
          "dmf.setLabel",
          call ->
              Labelling.setLabel(
                  analysis(call),
                  call.arguments().integer("page"),
                  call.arguments().string("label")));
  static final BookCommand NUMBER_UNPRINTED =
      new BookCommand("dmf.numberUnprinted", call -> Labelling.numberUnprinted(analysis(call)));
  static final BookCommand PAGINATE =
      new BookCommand(
          "dmf.paginate",
          call ->
              call.arguments().has("pages") || call.arguments().has("from")
                  ? ProposeLabelsCommand.read(call).of(pages(call))
                  : ProposeLabelsCommand.read(call).ofAll());

  static final BookCommand SET_TYPE =
      new BookCommand(
          "dmf.setPageType",
          call -> Labelling.setType(analysis(call), pages(call), call.arguments().string("type")));
  static final BookCommand SET_REPRESENTATIVE =
      new BookCommand(
          "dmf.setRepresentativePage",
          call -> Labelling.setRepresentative(analysis(call), call.arguments().integer("page")));
  static final BookCommand INSERT =
      new BookCommand(
          "dmf.insertPages",
          call ->
              Arranging.insert(
                  analysis(call),
                  call.arguments().integer("before"),
                  call.arguments().integer("count", 1),
                  call.arguments().string("type", USUAL_TYPE),
                  optional(call, "label")));
  static final BookCommand REMOVE =
      new BookCommand("dmf.removePages", call -> Arranging.remove(analysis(call), pages(call)));
  static final BookCommand MOVE =
      new BookCommand(
          "dmf.movePages",
          call ->
              Arranging.move(
                  analysis(call),
                  pages(call),
                  call.arguments().integer("before"),
                  call.arguments().flag("labelsStay", false)));
  static final BookCommand ADD_PART =
      new BookCommand(
          "dmf.addPart",
          call ->
              NewPart.add(
                  analysis(call),
                  PartKind.named(analysis(call).standard(), call.arguments().string("kind")),
                  pages(call),
                  call.arguments().string("title", ""),
                  optional(call, "type")));

  static final BookCommand EDIT_PART =
      new BookCommand(
          "dmf.editPart",
          call ->
              PartEdit.edit(
                  analysis(call),
                  call.arguments().integers("part"),
                  optional(call, "title"),
                  optional(call, "type"),
                  Stream.of("pages", "from", "to").anyMatch(call.arguments()::has)
                      ? pages(call)
                      : null));
  static final BookCommand REMOVE_PART =
      new BookCommand(
          "dmf.removePart",
          call -> PartRemoval.remove(analysis(call), call.arguments().integers("part")));

  record Result(
      String title, boolean changed, List<BookChange.PageChange> pages, List<String> notes) {}

  @Override
  public Result run(CommandCall call) {
    int version = call.document().version();
    if (call.arguments().integer("version", version) != version) {
      throw new RefusalException(EditorText.documentChanged());
    }
    boolean preview = call.arguments().flag("preview", false);
    boolean quiet = call.arguments().flag("quiet", false);
    BookChange change = operation.apply(call);
    if (!preview) {
      call.apply(change.title(), change.edits());
      if (!quiet) {
        change.notes().forEach(call::show);
      }
    }
    return new Result(
        call.say(change.title()),
        !change.edits().isEmpty(),
        change.pages(),
        change.notes().stream().map(call::say).toList());
  }

  private static Analysis analysis(CommandCall call) {
    return call.document().analysis();
  }

  private static @Nullable String optional(CommandCall call, String name) {
    return call.arguments().has(name) ? call.arguments().string(name) : null;
  }

  /** Either a list of indexes, or a range of them with both its ends. */
  private static List<Integer> pages(CommandCall call) {
    Arguments arguments = call.arguments();
    if (!arguments.has("from")) {
      return arguments.integers("pages");
    }
    int count = call.mainMets().pages().size();
    int from = arguments.integer("from");
    int to = arguments.integer("to");
    // An end outside the book is passed on by itself, to be refused.
    return from < 0 || to >= count
        ? List.of(from, to)
        : IntStream.rangeClosed(from, to).boxed().toList();
  }
}
