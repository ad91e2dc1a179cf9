package org.dmftools.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive of this platform, with no locale, no Java on PATH and a stray JAVA_HOME. */
@DisabledOnOs(OS.WINDOWS)
class UnixArchiveIT extends ArchiveContract {
  private String platform;
  private Path programs;

  @BeforeAll
  void unpack(@TempDir Path temporary) throws Exception {
    platform = Jdk.running().platform();
    assumeTrue(Files.exists(Built.zip(platform)), "this JDK could not be linked");
    install(platform, temporary);
    programs = Files.createDirectory(temporary.resolve("programs"));
    for (String name : List.of("chmod", "locale", "mv", "readlink", "rm")) {
      Path program = Path.of("/usr/bin", name);
      Files.createSymbolicLink(
          programs.resolve(name), Files.exists(program) ? program : Path.of("/bin", name));
    }
    // The permissions are lost, and the launcher has to restore those of Java.
    run(Map.of(), List.of("/bin/sh", launcher().toString(), "--version")).endingWith(0);
    assertThat(launcher().toFile().setExecutable(true)).isTrue();
  }

  @Override
  Run dmf(Map<String, String> environment, String... arguments) throws Exception {
    return run(
        environment,
        Stream.concat(Stream.of(launcher().toString()), Stream.of(arguments)).toList());
  }

  @Override
  Run java(Map<String, String> environment, List<String> arguments) throws Exception {
    Map<String, String> withLocale = new HashMap<>(environment);
    withLocale.put("LC_ALL", "C.UTF-8");
    String java = home.resolve("runtime/bin/java").toString();
    return run(withLocale, Stream.concat(Stream.of(java), arguments.stream()).toList());
  }

  @Override
  String spelt(Path path) {
    return path.toString();
  }

  @Override
  Path launcher() {
    return home.resolve("dmf");
  }

  @Override
  Path classArchive() {
    return home.resolve("runtime/lib/server/classes.jsa");
  }

  private Run run(Map<String, String> environment, List<String> command) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(command).directory(desk.toFile());
    builder.environment().clear();
    builder.environment().put("PATH", programs.toString());
    builder.environment().put("JAVA_HOME", "/no/java");
    builder.environment().put("CLASSPATH", "stray.jar");
    builder.environment().putAll(environment);
    return Run.of(builder);
  }

  @Test
  void theZipHasTheClassArchiveAndKeepsPermissions() throws Exception {
    try (FileSystem zip =
        FileSystems.newFileSystem(Built.zip(platform), Map.of("enablePosixFileAttributes", true))) {
      Path top = zip.getPath("dmf-tools-" + Built.VERSION + "-" + platform);
      assertThat(Files.size(top.resolve("runtime/lib/server/classes.jsa"))).isPositive();
      for (String program : List.of("dmf", "runtime/bin/java", "runtime/lib/jspawnhelper")) {
        assertThat(Files.getPosixFilePermissions(top.resolve(program)))
            .contains(PosixFilePermission.OTHERS_EXECUTE);
      }
    }
  }

  @Test
  void runsThroughALinkAndWritesNothingIntoItsFolder() throws Exception {
    Files.createSymbolicLink(desk.resolve("linked"), desk.relativize(launcher()));
    List<String> before = stamps();

    run(Run.LOGGING_CLASSES, List.of("./linked", "check", MISNUMBERED)).endingWith(0);

    Run.assertArchived(desk, CHECK_CLASSES);
    assertThat(stamps()).isEqualTo(before);
  }

  @Test
  void marc4jIsTakenFromItsOwnFile() throws Exception {
    dmf(Run.LOGGING_CLASSES, "import", binaryMarc()).endingWith(0);

    Path log = desk.resolve("classes.log");
    assertThat(Files.readAllLines(log))
        .filteredOn(line -> line.contains("] org.marc4j.") && !line.contains("$$Lambda"))
        .isNotEmpty()
        .allMatch(line -> line.endsWith("/lib/marc4j.jar"));
    Files.delete(log);
  }

  @Test
  void theRuntimeHasEveryModuleThatOurCodeUses() throws Exception {
    String used =
        Programs.tool(
            "jdeps",
            List.of(
                "--print-module-deps",
                "--ignore-missing-deps",
                "../lemminx-dmf-extension/target/classes"));

    assertThat(java(Map.of(), List.of("--list-modules")).out().split("(@.*)?\n"))
        .contains(used.strip().split(","));
  }

  private List<String> stamps() throws IOException {
    return Folders.walk(home).stream()
        .map(path -> path + " " + path.toFile().lastModified())
        .toList();
  }
}
