package org.dmftools.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dmftools.benchmark.Benchmark.format;
import static org.dmftools.benchmark.Benchmark.row;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** {@code dmf check} as a whole process, on packages that are in the disk cache. */
final class CheckBenchmark {
  /** Komplexní validátor 2.5-beta2 with its image tools off, recorded once on two shared cores. */
  private static final Map<Integer, Double> VALIDATOR_SECONDS = Map.of(8, 7.0, 300, 42.0);

  private static final int SMALL_PADDING = 100;
  private static final int IMAGE_BYTES = 125_000_000;
  private static final int IMAGE_PAGES = 40;

  private CheckBenchmark() {}

  static void run(Path scratch) throws Exception {
    delete(scratch);
    Path small = GeneratedPackages.write(scratch.resolve("8"), 8, SMALL_PADDING);
    againstValidator("`dmf check`, 8 pages", check(7, small), 8, 6);
    withPlainJava(small, 8, 0);
    Path book = GeneratedPackages.write(scratch.resolve("300"), 300, SMALL_PADDING);
    double medium = check(5, book);
    againstValidator("`dmf check`, 300 pages with full page files", medium, 300, 15);
    withPlainJava(book, 300, 0);
    GeneratedPackages.emptyPageFiles(book);
    againstValidator(
        "`dmf check`, 300 pages with placeholder page files",
        seconds(5, 1, List.of("../dmf", "check", book.toString())),
        300,
        15);
    withPlainJava(book, 300, 1);
    scaling(scratch, medium);
    hashing(scratch.resolve("images"));
  }

  private static void againstValidator(String work, double seconds, int pages, int target) {
    double ratio = VALIDATOR_SECONDS.get(pages) / seconds;
    row(
        work,
        format("%.2f s; %.1f × faster than Komplexní validátor", seconds, ratio),
        "at least " + target + " ×",
        ratio >= target);
  }

  private static void withPlainJava(Path folder, int pages, int exitCode) throws Exception {
    List<String> command =
        List.of(
            Benchmark.tool("java"), "-jar", "target/dmf-server.jar", "check", folder.toString());
    double seconds = seconds(3, exitCode, command);
    row(
        "The same by plain `java -jar`",
        format("%.2f s; %.1f ×", seconds, VALIDATOR_SECONDS.get(pages) / seconds),
        "",
        true);
  }

  private static void scaling(Path scratch, double secondsFor300) throws Exception {
    Path large = GeneratedPackages.write(scratch.resolve("3000"), 3000, SMALL_PADDING);
    double seconds =
        seconds(
            1,
            0,
            List.of("env", "JAVA_TOOL_OPTIONS=-Xmx512m", "../dmf", "check", large.toString()));
    row(
        "`dmf check`, 3,000 pages in a 512 MB heap",
        format("%.1f s; %.1f × 300 pages", seconds, seconds / secondsFor300),
        "at most 10 ×",
        seconds / secondsFor300 <= 10);
    double ten = delivery(scratch.resolve("delivery"), 0, 10);
    double hundred = delivery(scratch.resolve("delivery"), 10, 100);
    row(
        "`dmf check`, 100 packages of 8 pages",
        format("%.1f s; %.1f × 10 packages", hundred, hundred / ten),
        "at most 10 ×",
        hundred / ten <= 10);
  }

  private static double delivery(Path folder, int from, int to) throws Exception {
    for (int i = from; i < to; i++) {
      GeneratedPackages.write(folder.resolve("book-" + i), 8, SMALL_PADDING);
    }
    return check(3, folder);
  }

  private static void hashing(Path parent) throws Exception {
    Path folder = GeneratedPackages.write(parent, IMAGE_PAGES, IMAGE_BYTES);
    double ours = check(3, folder);
    double md5sum =
        seconds(
            3,
            0,
            List.of(
                "sh",
                "-c",
                "find \"$0\" -name '*.jp2' -print0 | xargs -0 -n 10 -P \"$(nproc)\" md5sum",
                folder.toString()));
    row(
        format(
            "`dmf check`, %d pages with %.0f GB of images",
            IMAGE_PAGES, IMAGE_PAGES * (IMAGE_BYTES / 1e9)),
        format("%.1f s; `md5sum` on all cores %.1f s; %.2f ×", ours, md5sum, ours / md5sum),
        "at most 1.3 ×",
        ours / md5sum <= 1.3);
    delete(parent);
  }

  private static double check(int runs, Path folder) throws Exception {
    return seconds(runs, 0, List.of("../dmf", "check", folder.toString()));
  }

  private static double seconds(int runs, int exitCode, List<String> command) throws Exception {
    return Benchmark.time(
                1,
                runs,
                round -> {
                  Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
                  String output =
                      new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
                  assertThat(process.waitFor()).as(output).isEqualTo(exitCode);
                })
            .median()
        / 1000;
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }
}
