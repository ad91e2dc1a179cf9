package org.dmftools.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dmftools.benchmark.Benchmark.format;
import static org.dmftools.benchmark.Benchmark.row;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.testing.Editor;
import org.dmftools.xml.LineIndex;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentIdentifier;

/** The server's answers to requests, and its memory. */
final class EditorBenchmark {
  private static final List<String> OURS = Build.CHECKOUT.limited("lsp");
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

  static void requests() throws Exception {
    String faulty = Typist.book(3000).replace("\"pageNumber\"", "\"page number\"");
    try (Typist typist = Typist.on(OURS, null, faulty)) {
      row(
          "Edit to diagnostics, 3,000 pages with a fault on each",
          format("%.0f ms", typist.editToDiagnostics(Typist.USUAL_PLACE, "x")),
          "",
          true);
      requests(typist);
    }
  }

  private static void requests(Typist typist) throws Exception {
    Editor editor = typist.editor();
    TextDocumentIdentifier document = typist.document();
    var texts = editor.server().getTextDocumentService();
    List<Position> places = placesIn(editor.text(document));
    Position usual = typist.after(Typist.USUAL_PLACE);
    typist.type(usual, "x", 0);
    List<Diagnostic> faults = typist.type(usual, "x", 1);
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
      Editor.await(
          texts.completion(new CompletionParams(typist.document(), Typist.moved(place, 1))));
      millis[Math.max(0, round)] = (System.nanoTime() - start) / 1e6;
      Thread.sleep(random.nextInt(100, 700));
      typist.replace(place, 1, "");
      Thread.sleep(random.nextInt(100, 700));
    }
    return Benchmark.Times.of(millis);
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
    try (Typist typist = Typist.on(OURS, null, Typist.book(300))) {
      double before = heapAfter(100, typist);
      double after = heapAfter(1000, typist);
      row(
          "Live heap over 1,000 edits, 300 pages",
          format("%.1f MB, then %.1f MB", before, after),
          "no growth",
          after < before * 1.05);
    }
    try (Typist typist = Typist.on(OURS, null, Typist.book(3000))) {
      row(
          "Live heap, 3,000 pages",
          format("%.0f MB", heapAfter(20, typist)),
          "works in 512 MB",
          true);
    }
  }

  private static double heapAfter(int edits, Typist typist) throws Exception {
    Position place = typist.after(Typist.USUAL_PLACE);
    for (int round = 0; round < edits; round++) {
      typist.type(place, "x", round);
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
}
