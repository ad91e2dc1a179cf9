package org.dmftools.benchmark;

import static org.dmftools.benchmark.Benchmark.format;
import static org.dmftools.benchmark.Benchmark.row;

import com.google.common.base.Splitter;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** How soon diagnostics follow an edit, beside the release and bare LemMinX. */
final class DiagnosticsBenchmark {
  private record Keystroke(String where, String marker, String character) {}

  private static final List<Keystroke> IN_ONE_RECORD =
      List.of(
          new Keystroke("the volume's `recordIdentifier`", Typist.USUAL_PLACE, "x"),
          new Keystroke("the volume's title", "<mods:title>", "x"),
          new Keystroke("a page's `typeOfResource`", "<mods:typeOfResource>", "x"),
          new Keystroke("a page's UUID", "<mods:identifier type=\"uuid\">", "x"),
          new Keystroke("a page's number", "<mods:number>", "1"),
          new Keystroke("a page's record, breaking the XML", "<mods:typeOfResource>", "<"));

  private DiagnosticsBenchmark() {}

  static void edits(Build release, Path scratch) throws Exception {
    List<String> ours = Build.CHECKOUT.limited("lsp");
    try (Typist small = Typist.on(ours, null, Typist.book(300));
        Typist large = Typist.on(ours, null, Typist.book(3000));
        Typist released = Typist.on(release.limited("lsp"), null, Typist.book(3000))) {
      for (Keystroke key : IN_ONE_RECORD) {
        compare("Edit to diagnostics, 3,000 pages: " + key.where(), key, small, large, released);
      }
      againstLemminx(300, small, 0.4);
      againstLemminx(3000, large, 1);
      String label = "ORDERLABEL=\"";
      Benchmark.againstRelease(
          "Edit to diagnostics, 3,000 pages: a label in the physical map",
          large.editToDiagnostics(label, "1"),
          released.editToDiagnostics(label, "1"),
          0);
    }
    try (Typist small = inPackage(ours, scratch.resolve("300"), 300);
        Typist large = inPackage(ours, scratch.resolve("3000"), 3000);
        Typist released = inPackage(release.limited("lsp"), scratch.resolve("3000"), 3000)) {
      compare(
          "Edit to diagnostics, 3,000 pages in their package on disk",
          IN_ONE_RECORD.get(0),
          small,
          large,
          released);
    }
  }

  private static void compare(
      String work, Keystroke key, Typist small, Typist large, Typist released) throws Exception {
    double ofSmall = small.editToDiagnostics(key.marker(), key.character());
    double ours = large.editToDiagnostics(key.marker(), key.character());
    double theirs = released.editToDiagnostics(key.marker(), key.character());
    row(
        work,
        format(
            "%.0f ms; release %.0f ms, %.2f ×; 300 pages %.0f ms, %.1f ×",
            ours, theirs, ours / theirs, ofSmall, ours / ofSmall),
        "at most 0.25 ×, and 2 ×",
        ours / theirs <= 0.25 && ours / ofSmall <= 2);
  }

  private static Typist inPackage(List<String> command, Path parent, int pages) throws Exception {
    Path mets = GeneratedPackages.metsIn(parent);
    if (!Files.exists(mets)) {
      GeneratedPackages.write(parent, pages, 0);
    }
    return Typist.on(command, mets, Files.readString(mets));
  }

  private static void againstLemminx(int pages, Typist typist, double target) throws Exception {
    try (Typist other = Typist.on(bareLemminx(), null, Typist.book(pages))) {
      double bare = other.editToDiagnostics(Typist.USUAL_PLACE, "x");
      double ours = typist.editToDiagnostics(Typist.USUAL_PLACE, "x");
      row(
          format("Edit to diagnostics, %,d pages, beside bare LemMinX", pages),
          format("%.0f ms; bare LemMinX %.0f ms; %.2f ×", ours, bare, ours / bare),
          "at most " + target + " ×",
          ours / bare <= target);
    }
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
