package org.dmftools.house;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dmftools.settings.HouseRuleFile;
import org.jspecify.annotations.Nullable;

/**
 * Runs Schematron files in a process of their own, which stays up and keeps them compiled.
 *
 * <p>A thread could not be stopped in the middle of an XPath expression, nor be held to a heap.
 */
public final class HouseRules {
  /** How long one file's rules may take on one document. */
  public static final int TIME_LIMIT_SECONDS = 20;

  private static final HouseRules SHARED = new HouseRules(TIME_LIMIT_SECONDS);
  private static final Outcome TIMED_OUT = new Outcome(Outcome.Status.TIMED_OUT, "", List.of());

  private final int timeLimitSeconds;

  /** Rules that ran out of time, with their file's time stamp; they rest until it changes. */
  private final Map<Path, Long> resting = new HashMap<>();

  private @Nullable Worker worker;

  private record Worker(Process process, DataOutputStream requests, DataInputStream replies) {}

  HouseRules(int timeLimitSeconds) {
    this.timeLimitSeconds = timeLimitSeconds;
  }

  public static HouseRules shared() {
    return SHARED;
  }

  /**
   * Runs the rules over a well-formed text without a DOCTYPE; {@code uri} is what they see as its
   * address.
   */
  public synchronized Outcome run(HouseRuleFile rules, String text, String uri) {
    Long stamp = rules.file().toFile().lastModified();
    if (stamp.equals(resting.get(rules.file()))) {
      return TIMED_OUT;
    }
    try {
      Worker running = worker != null && worker.process().isAlive() ? worker : start();
      worker = running;
      Wire.write(
          running.requests(),
          List.of(rules.workspace().toString(), rules.file().toString(), uri, text));
      Outcome outcome = Wire.decode(Wire.read(running.replies()));
      if (outcome.status() == Outcome.Status.TIMED_OUT) {
        resting.put(rules.file(), stamp);
        stop();
      }
      return outcome;
    } catch (IOException | URISyntaxException e) {
      stop();
      return Outcome.faulty(e.toString());
    }
  }

  synchronized void stop() {
    if (worker != null) {
      worker.process().destroyForcibly();
      worker = null;
    }
  }

  private Worker start() throws IOException, URISyntaxException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    if (HouseRules.class.getModule().isNamed()) {
      // We are linked into the bundled runtime, which on Windows has a second launcher for UTF-8.
      java = ProcessHandle.current().info().command().orElse(java);
    } else {
      // An editor's LemMinX may load our jar from outside its own class path.
      Path ownCode =
          Path.of(HouseRules.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      classPath = ownCode + File.pathSeparator + classPath;
    }
    Process process =
        new ProcessBuilder(
                java,
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-XX:+DisplayVMOutputToStderr",
                "-Xlog:disable",
                "-cp",
                classPath,
                "org.dmftools.house.SchematronProcess",
                Integer.toString(timeLimitSeconds))
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    return new Worker(
        process,
        new DataOutputStream(new BufferedOutputStream(process.getOutputStream())),
        new DataInputStream(new BufferedInputStream(process.getInputStream())));
  }
}
