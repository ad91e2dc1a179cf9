package org.dmftools.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dmftools.benchmark.Benchmark.format;
import static org.dmftools.benchmark.Benchmark.row;

import com.google.common.base.Splitter;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dmftools.testing.Books;
import org.dmftools.testing.Editor;
import org.dmftools.xml.LineIndex;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;

/** Our server beside bare LemMinX, over stdio. */
final class EditorBenchmark {
  private static final List<String> OURS =
      List.of(Benchmark.tool("java"), "-Xmx512m", "-jar", "target/dmf-server.jar", "lsp");
  private static final List<String> PLACES =
      List.of(
          "<mods:genre type=\"",
          "<mods:typeOfResource>",
          "<mods:part><",
          "ORDERLABEL=\"",
          " DMDID=\"",
          "FILEID=\"",
          "xlink:to=\"",
          "<mets:dmd");

  private EditorBenchmark() {}

  /** A book in an editor, with one place to type at. */
  private record Typist(Editor editor, TextDocumentIdentifier document, Position place)
      implements AutoCloseable {
    static Typist on(List<String> command, String text) throws Exception {
      Editor editor = new Editor(command, "{}", Editor.CAPABILITIES);
      TextDocumentIdentifier document = editor.open(text);
      editor.diagnostics(document);
      return new Typist(
          editor, document, editor.after(document, "<mods:recordIdentifier source=\""));
    }

    /** Types a character in even rounds and deletes it in odd ones. */
    void type(int round) {
      replace(place, round % 2, round % 2 == 0 ? "x" : "");
    }

    @SuppressWarnings("deprecation")
    void replace(Position start, int deleted, String typed) {
      editor.change(
          document,
          editor.text(document),
          List.of(
              new TextDocumentContentChangeEvent(
                  new Range(start, moved(start, deleted)), deleted, typed)));
    }

    double editToDiagnostics() throws Exception {
      return Benchmark.time(
              10,
              20,
              round -> {
                type(round);
                editor.diagnostics(document);
              })
          .median();
    }

    @Override
    public void close() {
      editor.close();
    }
  }

  static void speed() throws Exception {
    double small = diagnostics(300, 0.4);
    double large = diagnostics(3000, 1);
    row(
        "The same, 3,000 against 300 pages",
        format("%.1f ×", large / small),
        "at most 10 ×",
        large / small <= 10);
    try (Typist typist = Typist.on(OURS, book(3000).replace("\"pageNumber\"", "\"page number\""))) {
      row(
          "The same, 3,000 pages with a fault on each",
          format("%.0f ms", typist.editToDiagnostics()),
          "",
          true);
      requests(typist);
    }
  }

  private static double diagnostics(int pages, double target) throws Exception {
    double bare;
    try (Typist typist = Typist.on(bareLemminx(), book(pages))) {
      bare = typist.editToDiagnostics();
    }
    try (Typist typist = Typist.on(OURS, book(pages))) {
      double ours = typist.editToDiagnostics();
      row(
          format("Edit to diagnostics, %,d pages", pages),
          format("%.0f ms; bare LemMinX %.0f ms; %.2f ×", ours, bare, ours / bare),
          "at most " + target + " ×",
          ours / bare <= target);
      return ours;
    }
  }

  private static void requests(Typist typist) throws Exception {
    Editor editor = typist.editor();
    TextDocumentIdentifier document = typist.document();
    var texts = editor.server().getTextDocumentService();
    List<Position> places = placesIn(editor.text(document));
    typist.type(0);
    editor.diagnostics(document);
    typist.type(1);
    List<Diagnostic> faults = editor.diagnostics(document);
    Benchmark.Step complete =
        round ->
            Editor.await(
                texts.completion(
                    new CompletionParams(document, places.get(round % places.size()))));
    request("Completion", complete);
    request(
        "Hover",
        round ->
            Editor.await(
                texts.hover(new HoverParams(document, places.get(round % places.size())))));
    request("Quick-fix", round -> editor.fixes(document, faults.get(round % faults.size())));
    latency("Completion straight after a keystroke", whileTyping(typist, places));
    row(
        "Page list (`dmf.outline`), 3,000 pages",
        format(
            "%.0f ms",
            Benchmark.time(3, 9, round -> editor.execute("dmf.outline", document.getUri()))
                .median()),
        "",
        true);
  }

  /**
   * At each place a character is typed and completion asked for at once; at every fourth it is a
   * "<", which breaks the XML. In the longer pauses a check of the book starts.
   */
  private static Benchmark.Times whileTyping(Typist typist, List<Position> places)
      throws InterruptedException {
    var texts = typist.editor().server().getTextDocumentService();
    Random random = new Random(2);
    double[] millis = new double[160];
    for (int round = -40; round < millis.length; round++) {
      Position place = places.get(Math.floorMod(round, places.size()));
      long start = System.nanoTime();
      typist.replace(place, 0, round % 4 == 0 ? "<" : "P");
      Editor.await(texts.completion(new CompletionParams(typist.document(), moved(place, 1))));
      millis[Math.max(0, round)] = (System.nanoTime() - start) / 1e6;
      Thread.sleep(random.nextInt(100, 700));
      typist.replace(place, 1, "");
      Thread.sleep(random.nextInt(100, 700));
    }
    return Benchmark.Times.of(millis);
  }

  private static Position moved(Position position, int characters) {
    return new Position(position.getLine(), position.getCharacter() + characters);
  }

  private static void request(String name, Benchmark.Step step) throws Exception {
    latency(name, Benchmark.time(40, 200, step));
  }

  private static void latency(String name, Benchmark.Times times) {
    row(
        name + ", 3,000 pages",
        format("%.0f ms; 95th percentile %.0f ms", times.median(), times.percentile95()),
        "under 50 ms",
        times.percentile95() < 50);
  }

  /** Places of each kind, spread over the book. */
  private static List<Position> placesIn(String text) {
    LineIndex lines = new LineIndex(text);
    Random random = new Random(1);
    List<Position> places = new ArrayList<>();
    for (String place : PLACES) {
      List<Integer> ends =
          Pattern.compile(place.replace("><", ">\\s*<"))
              .matcher(text)
              .results()
              .map(match -> match.end())
              .toList();
      random
          .ints(10, 0, ends.size())
          .map(ends::get)
          .forEach(offset -> places.add(new Position(lines.line(offset), lines.column(offset))));
    }
    Collections.shuffle(places, random);
    return places;
  }

  static void memory() throws Exception {
    try (Typist typist = Typist.on(OURS, book(300))) {
      double before = heapAfter(100, typist);
      double after = heapAfter(1000, typist);
      row(
          "Live heap over 1,000 edits, 300 pages",
          format("%.1f MB, then %.1f MB", before, after),
          "no growth",
          after < before * 1.05);
    }
    try (Typist typist = Typist.on(OURS, book(3000))) {
      row(
          "Live heap, 3,000 pages",
          format("%.0f MB", heapAfter(20, typist)),
          "works in 512 MB",
          true);
    }
  }

  private static double heapAfter(int edits, Typist typist) throws Exception {
    for (int round = 0; round < edits; round++) {
      typist.type(round);
      typist.editor().diagnostics(typist.document());
    }
    Process histogram =
        new ProcessBuilder(
                Benchmark.tool("jcmd"),
                Long.toString(typist.editor().process().pid()),
                "GC.class_histogram")
            .start();
    Matcher total =
        Pattern.compile("Total\\s+\\d+\\s+(\\d+)")
            .matcher(new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    assertThat(total.find()).isTrue();
    return Long.parseLong(total.group(1)) / 1e6;
  }

  /** Without schema hints, which bare LemMinX would try to download. */
  private static String book(int pages) {
    return Books.numbered(pages).replaceMatch("\\s+xsi:schemaLocation=\"[^\"]*\"", "").text();
  }

  /** LemMinX and its libraries, with none of our classes, on its default heap. */
  private static List<String> bareLemminx() {
    String libraries =
        Splitter.on(File.pathSeparator)
            .splitToStream(System.getProperty("java.class.path"))
            .filter(
                entry ->
                    entry.endsWith(".jar") && !entry.contains("dmf-") && !entry.contains("Saxon"))
            .collect(Collectors.joining(File.pathSeparator));
    return List.of(
        Benchmark.tool("java"), "-cp", libraries, "org.eclipse.lemminx.XMLServerLauncher");
  }
}
