package org.dmftools.benchmark;

import java.nio.file.Path;
import java.util.List;
import org.dmftools.testing.Books;
import org.dmftools.testing.Editor;
import org.dmftools.xml.LineIndex;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;

/** A book in an editor. */
record Typist(Editor editor, TextDocumentIdentifier document) implements AutoCloseable {
  /** In the volume's record, and read by nothing but that record's checks. */
  static final String USUAL_PLACE = "<mods:recordIdentifier source=\"";

  /** Returns once the first diagnostics have come. {@code file} is null for an unsaved text. */
  static Typist on(List<String> command, Path file, String text) throws Exception {
    Editor editor = new Editor(command, "{}", Editor.CAPABILITIES);
    TextDocumentIdentifier document = file == null ? editor.open(text) : editor.open(file, text);
    editor.diagnostics(document);
    return new Typist(editor, document);
  }

  /** Without schema hints, which bare LemMinX would try to download. */
  static String book(int pages) {
    return Books.numbered(pages).replaceMatch("\\s+xsi:schemaLocation=\"[^\"]*\"", "").text();
  }

  /** Just after a text: on a page in mid-book if every page has it, else at its first place. */
  Position after(String marker) {
    String text = editor.text(document);
    int found = text.indexOf(marker, text.length() / 4);
    int offset = (found < 0 ? text.indexOf(marker) : found) + marker.length();
    LineIndex lines = new LineIndex(text);
    return new Position(lines.line(offset), lines.column(offset));
  }

  /** Types a character in even rounds, deletes it in odd ones, and waits for the diagnostics. */
  List<Diagnostic> type(Position place, String character, int round) throws InterruptedException {
    replace(place, round % 2, round % 2 == 0 ? character : "");
    return editor.diagnostics(document);
  }

  @SuppressWarnings("deprecation")
  void replace(Position start, int deleted, String typed) {
    Range range = new Range(start, moved(start, deleted));
    editor.change(
        document,
        editor.text(document),
        List.of(new TextDocumentContentChangeEvent(range, deleted, typed)));
  }

  double editToDiagnostics(String marker, String character) throws Exception {
    Position place = after(marker);
    return Benchmark.time(10, 20, round -> type(place, character, round)).median();
  }

  static Position moved(Position position, int characters) {
    return new Position(position.getLine(), position.getCharacter() + characters);
  }

  @Override
  public void close() {
    editor.close();
  }
}
