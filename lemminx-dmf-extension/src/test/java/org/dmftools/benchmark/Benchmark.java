package org.dmftools.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Drives the packaged product on generated books and prints a Markdown table. See
 * docs/performance.md.
 */
public final class Benchmark {
  private Benchmark() {}

  /** The argument lists the parts to run, with commas between them. */
  public static void main(String[] arguments) throws Exception {
    Predicate<String> wanted = part -> List.of(arguments[0].split(",", -1)).contains(part);
    Path scratch = Path.of("target", "benchmark").toAbsolutePath();
    Build.delete(scratch);
    Build release = Build.release();
    System.out.printf(
        "Java %s, %d cores%n%n| Work | Result | Target | Met |%n|---|---|---|---|%n",
        Runtime.version(), Runtime.getRuntime().availableProcessors());
    if (wanted.test("start")) {
      StartBenchmark.run(release, Build.installed(scratch.resolve("installed")));
    }
    if (wanted.test("edit")) {
      DiagnosticsBenchmark.edits(release, scratch.resolve("edited"));
    }
    if (wanted.test("requests")) {
      EditorBenchmark.requests();
    }
    if (wanted.test("memory")) {
      EditorBenchmark.memory();
    }
    if (wanted.test("check")) {
      CheckBenchmark.run(release, Build.installed(scratch.resolve("installed")), scratch);
    }
    if (wanted.test("images")) {
      CheckBenchmark.hashing(scratch.resolve("images"));
    }
    Build.delete(scratch);
    System.exit(0);
  }

  /** A time beside that of the release; {@code most} is the target for their ratio, or 0. */
  static void againstRelease(String work, double millis, double releaseMillis, double most) {
    double ratio = millis / releaseMillis;
    row(
        work,
        format("%s; release %s; %.2f ×", duration(millis), duration(releaseMillis), ratio),
        most == 0 ? "" : "at most " + most + " ×",
        ratio <= most);
  }

  static String duration(double millis) {
    return millis < 500 ? format("%.0f ms", millis) : format("%.2f s", millis / 1000);
  }

  /**
   * The median of each measurement. They take turns, so that the machine's swings hit all alike.
   */
  static double[] inTurn(int unmeasured, int count, List<Measurement> measurements)
      throws Exception {
    double[][] millis = new double[measurements.size()][count];
    for (int round = -unmeasured; round < count; round++) {
      for (int i = 0; i < millis.length; i++) {
        millis[i][Math.max(0, round)] = measurements.get(i).millis();
      }
    }
    return Stream.of(millis).mapToDouble(each -> Times.of(each).median()).toArray();
  }

  static double run(int worstExitCode, String... command) throws Exception {
    return run(worstExitCode, List.of(command));
  }

  /** Runs a command to its end, and returns how many milliseconds that took. */
  static double run(int worstExitCode, List<String> command) throws Exception {
    long start = System.nanoTime();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isLessThanOrEqualTo(worstExitCode);
    return (System.nanoTime() - start) / 1e6;
  }

  interface Measurement {
    double millis() throws Exception;
  }

  static void row(String work, String result, String target, boolean met) {
    System.out.printf(
        "| %s | %s | %s | %s |%n",
        work, result, target, target.isEmpty() ? "" : met ? "yes" : "**no**");
  }

  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  /**
   * The times of {@code count} runs in milliseconds, sorted, after {@code unmeasured} that warm up.
   */
  static Times time(int unmeasured, int count, Step step) throws Exception {
    double[] millis = new double[count];
    for (int i = 0; i < unmeasured + count; i++) {
      long start = System.nanoTime();
      step.run(i);
      if (i >= unmeasured) {
        millis[i - unmeasured] = (System.nanoTime() - start) / 1e6;
      }
    }
    return Times.of(millis);
  }

  interface Step {
    void run(int round) throws Exception;
  }

  record Times(double median, double percentile95) {
    static Times of(double[] millis) {
      Arrays.sort(millis);
      return new Times(
          millis[millis.length / 2], millis[(int) Math.ceil(millis.length * 0.95) - 1]);
    }
  }
}
