package org.dmftools.lsp.command;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.document.Page;
import org.dmftools.document.Section;
import org.dmftools.lsp.session.OpenDocument;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** Tells which pages a cursor or a selection is in. */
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
