package org.dmftools.distribution;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.function.UnaryOperator;

/**
 * A JDK that a runtime is cut from.
 *
 * @param platform as VS Code names it, such as {@code win32-x64}
 */
record Jdk(Path home, String vendor, String version, String platform) {
  private static final Map<String, String> SYSTEMS =
      Map.of("Windows", "win32", "Linux", "linux", "Darwin", "darwin");
  private static final Map<String, String> PROCESSORS =
      Map.of("x86_64", "x64", "amd64", "x64", "aarch64", "arm64");

  static Jdk running() throws IOException {
    return at(Path.of(System.getProperty("java.home")));
  }

  static Jdk at(Path folder) throws IOException {
    Path bundled = folder.resolve("Contents/Home");
    Path home = Files.isDirectory(bundled) ? bundled : folder;
    if (!Files.exists(home.resolve("release"))) {
      throw new BuildException(folder + " is not a JDK's folder: it has no file named release.");
    }
    Properties release = new Properties();
    try (Reader reader = Files.newBufferedReader(home.resolve("release"))) {
      release.load(reader);
    }
    UnaryOperator<String> value = key -> release.getProperty(key, "").replace("\"", "");
    String system =
        value.apply("LIBC").equals("musl") ? "alpine" : SYSTEMS.get(value.apply("OS_NAME"));
    String processor = PROCESSORS.get(value.apply("OS_ARCH"));
    if (system == null || processor == null) {
      throw new BuildException(
          "The JDK in %s is for %s on %s, a platform that this build does not know."
              .formatted(folder, value.apply("OS_NAME"), value.apply("OS_ARCH")));
    }
    return new Jdk(
        home, value.apply("IMPLEMENTOR"), value.apply("JAVA_VERSION"), system + "-" + processor);
  }

  boolean isWindows() {
    return platform.startsWith("win32");
  }

  Path jmods() {
    return home.resolve("jmods");
  }

  boolean hasJmods() {
    return Files.exists(jmods().resolve("java.base.jmod"));
  }

  /** Holds that the jlink of the running JDK can make a runtime of this one. */
  void requireLinkable() throws IOException {
    int own = Runtime.version().feature();
    String feature = version.replaceFirst("^(1\\.)?(\\d+).*", "$2");
    if (!feature.equals(Integer.toString(own))) {
      throw new BuildException(
          """
          The JDK in %s is Java %s, but Maven runs on Java %s, whose jlink links only Java %s. \
          Give a JDK %s, or run Maven on the version that you gave."""
              .formatted(home, version, own, own, own));
    }
    if (!hasJmods() && !(equals(running()) && Programs.jlinkNeedsNoJmods())) {
      throw new BuildException(
          "The JDK in " + home + " has no jmods folder. Use a whole JDK, or install its jmods.");
    }
  }
}
