package org.dmftools.benchmark;

import static org.dmftools.benchmark.Benchmark.againstRelease;
import static org.dmftools.benchmark.Benchmark.duration;
import static org.dmftools.benchmark.Benchmark.format;
import static org.dmftools.benchmark.Benchmark.row;

import java.nio.file.Path;
import java.util.List;

/** {@code dmf check} as a whole process, on packages that are in the disk cache. */
final class CheckBenchmark {
  private static final String REAL_PACKAGE = "corpus/komplexni-validator/mon-1.2";
  private static final int SMALL_PADDING = 100;
  private static final int IMAGE_BYTES = 125_000_000;
  private static final int IMAGE_PAGES = 40;

  private CheckBenchmark() {}

  static void run(Build release, Build installed, Path scratch) throws Exception {
    String reference = System.getProperty("dmf.reference", "");
    if (!reference.isEmpty()) {
      small(
          "`dmf check`, `mon-1.2`, 8 real pages",
          Path.of(reference, REAL_PACKAGE),
          release,
          installed,
          0.5);
    }
    small(
        "`dmf check`, 8 generated pages",
        GeneratedPackages.write(scratch.resolve("8"), 8, SMALL_PADDING),
        release,
        installed,
        0);

    Path book = GeneratedPackages.write(scratch.resolve("300"), 300, SMALL_PADDING);
    double medium = beside(release, "`dmf check`, 300 pages with full page files", book);
    GeneratedPackages.emptyPageFiles(book);
    beside(release, "`dmf check`, 300 pages with placeholder page files", book);

    String large = GeneratedPackages.write(scratch.resolve("3000"), 3000, SMALL_PADDING).toString();
    double millis = medians(1, 0, List.of(Build.CHECKOUT.limited("check", large)))[0];
    scaling("`dmf check`, 3,000 pages in a 512 MB heap", millis, medium, "300 pages");

    double ten = delivery(scratch.resolve("delivery"), 0, 10);
    scaling(
        "`dmf check`, 100 packages of 8 pages",
        delivery(scratch.resolve("delivery"), 10, 100),
        ten,
        "10 packages");
  }

  static void hashing(Path parent) throws Exception {
    String folder = GeneratedPackages.write(parent, IMAGE_PAGES, IMAGE_BYTES).toString();
    List<String> md5sum =
        List.of(
            "sh",
            "-c",
            "find \"$0\" -name '*.jp2' -print0 | xargs -0 -n 10 -P \"$(nproc)\" md5sum",
            folder);
    double[] millis = medians(5, 0, List.of(Build.CHECKOUT.command("check", folder), md5sum));
    double ratio = millis[0] / millis[1];
    row(
        format(
            "`dmf check`, %d pages with %.0f GB of images",
            IMAGE_PAGES, IMAGE_PAGES * (IMAGE_BYTES / 1e9)),
        format(
            "%s; `md5sum` on all cores %s; %.2f ×",
            duration(millis[0]), duration(millis[1]), ratio),
        "at most 1.3 ×",
        ratio <= 1.3);
  }

  private static void small(String work, Path folder, Build release, Build installed, double target)
      throws Exception {
    String[] check = {"check", folder.toString()};
    double[] millis =
        medians(
            11,
            1,
            List.of(
                release.command(check),
                Build.CHECKOUT.command(check),
                installed.command(check),
                Build.CHECKOUT.plainJava(check)));
    againstRelease(work, millis[1], millis[0], target);
    againstRelease("The same by the installed archive", millis[2], millis[0], target);
    againstRelease("The same by plain `java -jar`", millis[3], millis[0], 0);
  }

  private static double beside(Build release, String work, Path folder) throws Exception {
    String[] check = {"check", folder.toString()};
    double[] millis = medians(5, 1, List.of(release.command(check), Build.CHECKOUT.command(check)));
    againstRelease(work, millis[1], millis[0], 0);
    return millis[1];
  }

  private static void scaling(String work, double millis, double ofTenth, String tenth) {
    row(
        work,
        format("%s; %.1f × %s", duration(millis), millis / ofTenth, tenth),
        "at most 10 ×",
        millis / ofTenth <= 10);
  }

  private static double delivery(Path folder, int from, int to) throws Exception {
    for (int i = from; i < to; i++) {
      GeneratedPackages.write(folder.resolve("book-" + i), 8, SMALL_PADDING);
    }
    return medians(3, 0, List.of(Build.CHECKOUT.command("check", folder.toString())))[0];
  }

  private static double[] medians(int runs, int worstExitCode, List<List<String>> commands)
      throws Exception {
    return Benchmark.inTurn(
        1,
        runs,
        commands.stream()
            .<Benchmark.Measurement>map(command -> () -> Benchmark.run(worstExitCode, command))
            .toList());
  }
}
