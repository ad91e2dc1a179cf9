package org.dmftools.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Windows files under Wine, in an English Windows unless a test says otherwise. */
@EnabledIfSystemProperty(named = "dist.wine", matches = ".+")
class WindowsIT extends ArchiveContract {
  private static final String PLATFORM = "win32-x64";
  private static final Map<String, String> CZECH = Map.of("WINE_LOCALE", "cs_CZ");

  private Path temporary;
  private Path czechCheckout;
  private Path jdk;

  @BeforeAll
  void unpack(@TempDir Path temporary) throws Exception {
    this.temporary = temporary;
    install(PLATFORM, temporary);
    copyOf(PACKAGE, "Přílohy ke knize/tst001-000008");

    czechCheckout = checkoutIn("Řezáč's checkout");
    for (String folder : System.getProperty("dist.jdks").split(",", -1)) {
      Jdk given = Jdk.at(Path.of("..").resolve(folder.strip()));
      if (given.isWindows()) {
        jdk = given.home().toRealPath();
      }
    }
  }

  @Override
  Run dmf(Map<String, String> environment, String... arguments) throws Exception {
    String line =
        Stream.of(arguments)
            .map(argument -> argument.contains(" ") ? '"' + argument + '"' : argument)
            .collect(Collectors.joining(" "));
    return typed(environment, launcher(), line);
  }

  @Override
  Run java(Map<String, String> environment, List<String> arguments) throws Exception {
    String java = spelt(home.resolve("runtime/bin/" + Utf8Launcher.NAME));
    return wine(environment, Stream.concat(Stream.of(java), arguments.stream()).toList());
  }

  @Override
  String spelt(Path path) {
    return "Z:" + path.toString().replace('/', '\\');
  }

  @Override
  Path launcher() {
    return home.resolve("dmf.cmd");
  }

  @Override
  Path classArchive() {
    return home.resolve("runtime/bin/server/classes.jsa");
  }

  /**
   * Runs a line as it would be typed into cmd. It comes in a variable, which keeps its letters and
   * quotes, and without "call", where Wine would turn the exit code 2 into 1.
   */
  private Run typed(Map<String, String> environment, Path launcher, String arguments)
      throws Exception {
    Files.writeString(desk.resolve("typed.cmd"), "@echo off\r\n%TYPED%\r\n");
    Map<String, String> variables = new HashMap<>(Map.of("JAVA_HOME", "C:\\no java"));
    variables.putAll(environment);
    variables.put("TYPED", '"' + spelt(launcher) + "\" " + arguments);
    return wine(variables, List.of("cmd", "/c", "typed.cmd"));
  }

  private Run wine(Map<String, String> environment, List<String> command) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of(wineProgram()), command.stream()).toList());
    builder.environment().putAll(environment);
    return Run.of(builder.directory(desk.toFile()));
  }

  private static String wineProgram() throws IOException {
    return Path.of("..").resolve(System.getProperty("dist.wine")).toRealPath().toString();
  }

  /** A built checkout. It has no samples, so its launcher must do without a class archive. */
  private Path checkoutIn(String name) throws IOException {
    Path checkout = temporary.resolve(name);
    for (String file : List.of("dmf.cmd", "build", "lemminx-dmf-extension/target/dmf-server.jar")) {
      Files.createDirectories(checkout.resolve(file).getParent());
      Folders.copy(Path.of("..", file), checkout.resolve(file));
    }
    return checkout;
  }

  private Map<String, String> withJdk(Map<String, String> environment) {
    Map<String, String> all = new HashMap<>(environment);
    all.put("JAVA_HOME", spelt(jdk));
    return all;
  }

  @Test
  void theZipHasTheClassArchiveAndTheLibrariesThatWindowsLacks() throws Exception {
    try (FileSystem zip = FileSystems.newFileSystem(Built.zip(PLATFORM))) {
      Path bin = zip.getPath("dmf-tools-" + Built.VERSION + "-" + PLATFORM, "runtime/bin");
      for (String file :
          List.of("server/classes.jsa", "vcruntime140.dll", "vcruntime140_1.dll", "msvcp140.dll")) {
        assertThat(Files.size(bin.resolve(file))).as(file).isPositive();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"en_US, Cp1252", "cs_CZ, Cp1250"})
  void theLocalesAreWhatTheySeem(String locale, String codePage) throws Exception {
    List<String> command =
        List.of(spelt(jdk.resolve("bin/java.exe")), "-XshowSettings:properties", "-version");

    assertThat(wine(Map.of("WINE_LOCALE", locale), command).err())
        .containsPattern("sun.jnu.encoding = (Cp|windows-)" + codePage.substring(2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"en_US", "cs_CZ"})
  void takesAQuotedCzechPathThatEndsInABackslash(String locale) throws Exception {
    String line = "check \"Přílohy ke knize\\tst001-000008\\\" --lang en";
    Map<String, String> environment = Map.of("WINE_LOCALE", locale);

    assertThat(typed(environment, launcher(), line).endingWith(0)).contains("errors: 0");
    assertThat(typed(withJdk(environment), czechCheckout.resolve("dmf.cmd"), line).endingWith(0))
        .contains("errors: 0");
  }

  @Test
  void judgesAFolderByItsNameOnDisk() throws Exception {
    copyOf(PACKAGE, "capitals/TST001-000008");

    assertThat(dmf("check", "SAMPLES\\Clean\\package\\TST001-000008").endingWith(0))
        .doesNotContain("TST001");
    assertThat(dmf("check", "capitals\\tst001-000008").endingWith(1)).contains("TST001-000008");
  }

  @Test
  void writesTheReportInUtf8() throws Exception {
    typed(CZECH, launcher(), "check " + MISNUMBERED + " --output \"zpráva ř.json\"").endingWith(0);

    String report = Files.readString(desk.resolve("zpráva ř.json"));
    assertThat(report).startsWith("{").contains("„");
  }

  @Test
  void showsJsonOnACzechConsole() throws Exception {
    Files.writeString(
        desk.resolve("console.cmd"), "@call \"%DMF%\" check --format json " + MISNUMBERED + "\r\n");
    ProcessBuilder terminal =
        new ProcessBuilder(
            "script", "-qec", "stty cols 2000 rows 500; \"$WINE\" cmd /c console.cmd", "/dev/null");
    terminal.environment().putAll(CZECH);
    terminal.environment().put("DMF", spelt(launcher()));
    terminal.environment().put("WINE", wineProgram());

    assertThat(Run.of(terminal.directory(desk.toFile())).out())
        .contains("\\u201e", "prázdná", "Číslo")
        .doesNotContain("\uFFFD", "├");
  }

  @Test
  void fallsBackOnTheSignedLauncher() throws Exception {
    Path plain = Built.unpackZip(PLATFORM, temporary.resolve("plain"));
    Files.delete(plain.resolve("runtime/bin/" + Utf8Launcher.NAME));

    typed(Map.of(), plain.resolve("dmf.cmd"), "check \"Přílohy ke knize\"").endingWith(0);
  }

  @Test
  void saysToUnpackTheWholeZip() throws Exception {
    Run run = typed(Map.of(), Files.copy(launcher(), temporary.resolve("dmf.cmd")), "--version");

    run.endingWith(2);
    assertThat(run.err()).contains("rozbalte ZIP");
  }

  @Test
  void theCheckoutsLauncherHasClassArchivesAndExitCodes() throws Exception {
    // Java 17 archives no class of a jar whose path has a space or an accent.
    Path checkout = checkoutIn("checkout");
    Folders.copy(Path.of("../test-workspace"), checkout.resolve("test-workspace"));
    Path launcher = checkout.resolve("dmf.cmd");
    typed(withJdk(Map.of()), launcher, "check absent").endingWith(2);
    typed(withJdk(Run.LOGGING_CLASSES), launcher, "check samples\\faulty\\errors").endingWith(1);
    Run.assertArchived(desk, CHECK_CLASSES);

    typed(withJdk(Map.of()), launcher, "lsp").endingWith(0);
    assertServes(withJdk(Map.of()), List.of(spelt(launcher), "lsp"));

    Run withoutJava = typed(Map.of(), launcher, "--version");
    withoutJava.endingWith(2);
    assertThat(withoutJava.err()).contains("found no Java");
  }

  /** The command is the one that the client's launch.ts builds. */
  @Test
  void theServerOfTheVsixRuns() throws Exception {
    Path extension =
        Built.unpack(Built.vsix(PLATFORM), "extension", temporary.resolve("rozšíření"));

    assertThat(Built.text(Built.vsix(PLATFORM), "extension.vsixmanifest"))
        .contains("TargetPlatform=\"win32-x64\"");
    assertServes(
        Map.of(),
        List.of(
            spelt(extension.resolve("runtime/bin/" + Utf8Launcher.NAME)),
            "@" + spelt(extension.resolve("lib/server.options")),
            "-XX:CompilerDirectivesFile=" + spelt(extension.resolve("lib/compiler.directives")),
            "-Xmx1024m",
            "-cp",
            spelt(extension.resolve("lib/marc4j.jar")),
            "org.dmftools.cli.Main",
            "lsp"));
  }
}
