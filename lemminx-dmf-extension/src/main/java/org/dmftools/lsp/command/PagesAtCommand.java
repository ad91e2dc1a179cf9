package org.dmftools.lsp.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dmftools.assist.navigation.FileLinks;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.document.Page;
import org.dmftools.document.PageFiles;
import org.dmftools.document.Section;
import org.dmftools.lsp.session.OpenDocument;
import org.dmftools.lsp.session.Uris;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Tells which pages a cursor or a selection is in, or a file belongs to. */
final class PagesAtCommand implements ServerCommand {
  record Result(List<Integer> pages) {}

  @Override
  public String id() {
    return "dmf.pagesAt";
  }

  @Override
  public Result run(CommandCall call) {
    OpenDocument document = call.document();
    Mets mets = document.analysis().document().mainMets();
    if (mets == null) {
      return new Result(List.of());
    }
    if (call.arguments().has("file")) {
      return ofFile(Uris.toPath(call.arguments().string("file")), mets, document);
    }
    int start = document.offset(call.arguments().position("start"));
    int end =
        call.arguments().has("end") ? document.offset(call.arguments().position("end")) : start;
    Span chosen =
        start == end
            ? characterAt(start, document.analysis().document().text())
            : new Span(Math.min(start, end), Math.max(start, end));
    return new Result(
        mets.pages().stream()
            .filter(page -> partsOf(page, mets).anyMatch(part -> overlap(part.span(), chosen)))
            .map(Page::index)
            .toList());
  }

  private static Result ofFile(@Nullable Path file, Mets mets, OpenDocument document) {
    Function<MetsFile, Optional<Path>> locator = FileLinks.locator(document.analysis().document());
    return new Result(
        mets.pages().stream()
            .filter(
                page ->
                    PageFiles.all(mets, page).stream()
                        .flatMap(listed -> locator.apply(listed).stream())
                        .anyMatch(path -> path.equals(file)))
            .map(Page::index)
            .toList());
  }

  /** A cursor in the indentation of a line, or at its end, stands for the text of that line. */
  private static Span characterAt(int cursor, String text) {
    int at = cursor;
    while (at < text.length() && isBlank(text.charAt(at))) {
      at++;
    }
    if (at == text.length() || text.charAt(at) == '\r' || text.charAt(at) == '\n') {
      at = cursor - 1;
      while (at > 0 && isBlank(text.charAt(at))) {
        at--;
      }
    }
    return new Span(Math.max(at, 0), at + 1);
  }

  private static boolean isBlank(char character) {
    return character == ' ' || character == '\t';
  }

  private static boolean overlap(Span one, Span other) {
    return one.start() < other.end() && other.start() < one.end();
  }

  /** Its {@code div}, its MODS and Dublin Core sections, and the entries of its files. */
  private static Stream<XmlElement> partsOf(Page page, Mets mets) {
    Stream<XmlElement> sections =
        Stream.ofNullable(page.record())
            .flatMap(record -> record.sections().stream())
            .map(Section::element);
    Stream<XmlElement> files =
        page.div().children("fptr").stream()
            .map(pointer -> mets.file(pointer.get("FILEID")))
            .filter(Objects::nonNull)
            .map(MetsFile::element);
    return Stream.concat(Stream.of(page.div()), Stream.concat(sections, files));
  }
}
