package org.dmftools.lsp.command;

import java.util.List;
import org.dmftools.book.BookPart;
import org.jspecify.annotations.Nullable;

/** Tells what the prompts that edit a chapter, picture or supplement start from. */
final class PartAtCommand implements ServerCommand {
  record Result(
      boolean editable,
      String kind,
      String title,
      @Nullable String type,
      List<BookChoicesCommand.Choice> types,
      List<Integer> pages) {}

  @Override
  public String id() {
    return "dmf.partAt";
  }

  @Override
  public Result run(CommandCall call) {
    BookPart.Summary part =
        BookPart.summaryAt(call.document().analysis(), call.arguments().integers("part"));
    return new Result(
        part.editable(),
        part.kind(),
        part.title(),
        part.type(),
        BookChoicesCommand.choices(part.types()),
        part.pages());
  }
}
