package org.dmftools.distribution;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A Java runtime with the program linked into it. */
record RuntimeImage(Jdk jdk, Path folder) {
  private static final List<String> MODULES =
      List.of(
          ApplicationModule.NAME,
          // The code pages of old records, ZIP files and consoles.
          "jdk.charsets",
          // Czech names of countries; Czech sorting in house rules.
          "jdk.localedata");

  /** For LemMinX, which fetches the schemas of other XML over HTTPS. Java 22 has it built in. */
  private static final String ELLIPTIC_CURVES = "jdk.crypto.ec";

  private static final Pattern VISUAL_C =
      Pattern.compile("(?i)(vcruntime|msvcp)\\d+(_\\w+)?\\.dll");

  static RuntimeImage link(Jdk jdk, Path application, Path folder) throws IOException {
    Programs.tool(
        "jlink",
        List.of(
            "--module-path="
                + (jdk.hasJmods() ? jdk.jmods() + File.pathSeparator : "")
                + application,
            "--add-modules="
                + String.join(",", MODULES)
                + (Runtime.version().feature() < 22 ? "," + ELLIPTIC_CURVES : ""),
            "--include-locales=cs,en",
            // marc4j is on the class path. Without the space, jlink takes the value for an option.
            "--add-options= --add-reads=" + ApplicationModule.NAME + "=ALL-UNNAMED",
            "--no-header-files",
            "--no-man-pages",
            "--output=" + folder));
    RuntimeImage image = new RuntimeImage(jdk, folder);
    image.replaceLinks();
    if (jdk.isWindows()) {
      Path bin = folder.resolve("bin");
      Files.write(
          bin.resolve(Utf8Launcher.NAME),
          Utf8Launcher.from(Files.readAllBytes(bin.resolve("java.exe"))));
      image.addVisualC();
    }
    return image;
  }

  Path java() {
    return folder.resolve(jdk.isWindows() ? "bin/" + Utf8Launcher.NAME : "bin/java");
  }

  /** Adds to the list from which {@code java -Xshare:dump} makes the runtime's class archive. */
  void addClasses(List<String> listed) throws IOException {
    Path list = folder.resolve("lib/classlist");
    Set<String> lines = new LinkedHashSet<>();
    for (String line : Files.exists(list) ? Files.readAllLines(list) : List.<String>of()) {
      lines.add(withoutId(line));
    }
    listed.forEach(line -> lines.add(withoutId(line)));
    Files.writeString(list, String.join("\n", lines) + "\n");
  }

  /** Later Javas number the classes of each list from 0. */
  private static String withoutId(String line) {
    return line.replaceFirst(" id: \\d+$", "");
  }

  /**
   * Makes the class archive.
   *
   * @param emulator what runs this platform's programs here; empty for our own platform
   */
  void dumpClasses(List<String> emulator) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(emulator);
    // Only G1 archives objects too. The other collectors can use its archive.
    command.addAll(List.of(java().toString(), "-Xshare:dump", "-XX:+UseG1GC", "-Xmx256m"));
    Programs.run(folder, command);
  }

  /** The runtime's part of the notices. Debian's JDK leaves the licence itself out of legal/. */
  String notice(Path licenses) throws IOException {
    return """
        THE JAVA RUNTIME IN DMF TOOLS

        The folder runtime is cut from OpenJDK %s, as built by %s
        Copyright (c) Oracle and/or its affiliates, and others
        Source: https://github.com/openjdk, and the builder named above

        It is under the GNU General Public License 2 with the Classpath Exception, whose
        text follows. The notices of its own parts are in runtime/legal. DMF Tools and its
        libraries are linked into runtime/lib/modules, and keep their own licences.
        """
            .formatted(jdk.version(), jdk.vendor())
        + (jdk.isWindows()
            ? """

            runtime/bin/java-utf8.exe is java.exe with another manifest, which selects UTF-8,
            and without its signature. The files vcruntime*, msvcp*, ucrtbase and api-ms-win-*
            are Microsoft's redistributable C and C++ runtime, as they come with that JDK.
            Copyright (c) Microsoft Corporation
            """
            : "")
        + "\n"
        + Files.readString(licenses.resolve("GPL-2.0-with-classpath-exception.txt"));
  }

  /** jlink links equal notices to each other, which neither a ZIP nor a .vsix can hold. */
  private void replaceLinks() throws IOException {
    for (Path path : Folders.walk(folder)) {
      if (Files.isSymbolicLink(path)) {
        byte[] content = Files.readAllBytes(path);
        Files.delete(path);
        Files.write(path, content);
      }
    }
  }

  /** A bare Windows lacks the Visual C++ runtime, and not every JDK has it in its jmods. */
  private void addVisualC() throws IOException {
    Path bin = folder.resolve("bin");
    for (Path program : Folders.walk(bin)) {
      if (Files.isDirectory(program)) {
        continue;
      }
      for (MatchResult name :
          VISUAL_C.matcher(Files.readString(program, ISO_8859_1)).results().toList()) {
        String library = name.group().toLowerCase(Locale.ROOT);
        if (!Files.exists(bin.resolve(library))) {
          Path original = jdk.home().resolve("bin").resolve(library);
          if (!Files.exists(original)) {
            throw new BuildException(
                "%s needs %s, which the JDK in %s lacks."
                    .formatted(program.getFileName(), library, jdk.home()));
          }
          Files.copy(original, bin.resolve(library));
        }
      }
    }
  }
}
