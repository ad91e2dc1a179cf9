package org.dmftools.benchmark;

import com.google.common.collect.Iterables;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A copy of the product that the benchmark can start: a checkout or an unpacked archive. */
record Build(Path folder) {
  static final Build CHECKOUT = new Build(Path.of("..").toAbsolutePath().normalize());
  static final String RELEASE = "7d344db";

  /** Takes the release out of the history, and has its own launcher build it. */
  static Build release() throws Exception {
    Path folder = Path.of("target", "release-" + RELEASE).toAbsolutePath();
    if (!Files.exists(folder.resolve("dmf"))) {
      Files.createDirectories(folder);
      Benchmark.run(
          0, "sh", "-c", "git -C .. archive \"$0\" | tar -x -C \"$1\"", RELEASE, folder.toString());
    }
    Build release = new Build(folder);
    Benchmark.run(0, release.command("--version"));
    return release;
  }

  /** Unpacks the archive that the build has made for Linux. */
  static Build installed(Path scratch) throws Exception {
    Path zip = only(CHECKOUT.folder().resolve("distribution/target"), "dmf-tools-*-linux-*.zip");
    delete(scratch);
    Files.createDirectories(scratch);
    Benchmark.run(0, "unzip", "-q", zip.toString(), "-d", scratch.toString());
    return new Build(only(scratch, "*").toAbsolutePath());
  }

  static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  /** By its launcher, in a heap of 512 MB. */
  List<String> limited(String... arguments) {
    return Stream.concat(
            Stream.of("env", "JAVA_TOOL_OPTIONS=-Xmx512m"), command(arguments).stream())
        .toList();
  }

  List<String> command(String... arguments) {
    return Stream.concat(Stream.of(folder.resolve("dmf").toString()), Stream.of(arguments))
        .toList();
  }

  /** Without the launcher's options and class archive. */
  List<String> plainJava(String... arguments) {
    String jar = folder.resolve("lemminx-dmf-extension/target/dmf-server.jar").toString();
    return Stream.concat(
            Stream.of(Benchmark.tool("java"), "-Xmx512m", "-jar", jar), Stream.of(arguments))
        .toList();
  }

  private static Path only(Path folder, String glob) throws IOException {
    try (var found = Files.newDirectoryStream(folder, glob)) {
      return Iterables.getOnlyElement(found);
    }
  }
}
