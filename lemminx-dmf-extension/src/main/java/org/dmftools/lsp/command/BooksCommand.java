package org.dmftools.lsp.command;

import java.util.List;
import org.dmftools.assist.navigation.Captions;
import org.dmftools.lsp.session.Uris;
import org.dmftools.store.BookFinder;

/** Lists the books in and under a folder. */
final class BooksCommand implements ServerCommand {
  record Result(List<Entry> books, boolean complete) {}

  record Entry(String mets, String title) {}

  @Override
  public String id() {
    return "dmf.books";
  }

  @Override
  public Result run(CommandCall call) {
    BookFinder finder = BookFinder.under(call.path(), call::checkCancelled);
    return new Result(
        finder.books().stream()
            .map(book -> new Entry(Uris.of(book.mets()), Captions.oneLine(book.title())))
            .toList(),
        finder.isComplete());
  }
}
