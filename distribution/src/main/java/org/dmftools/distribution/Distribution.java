package org.dmftools.distribution;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.dmftools.startup.ClassList;
import org.dmftools.startup.Rehearsal;
import org.jspecify.annotations.Nullable;
import org.marc4j.MarcReader;

/**
 * Builds the command-line archive and the .vsix with Java inside, for this platform and for each
 * JDK in the property {@code dist.jdks}. Arguments: the checkout and the version.
 */
public final class Distribution {
  static final String NOTICES = "THIRD-PARTY-NOTICES.txt";
  private static final Pattern PROGRAM =
      Pattern.compile("dmf|runtime/bin/.*|runtime/lib/(jspawnhelper|jexec)");

  private final Path checkout;
  private final String version;
  private final Path target;
  private final Path work;
  private final Path serverJar;

  private Distribution(Path checkout, String version) {
    this.checkout = checkout;
    this.version = version;
    target = checkout.resolve("distribution/target");
    work = target.resolve("work");
    serverJar = checkout.resolve("lemminx-dmf-extension/target/dmf-server.jar");
  }

  public static void main(String[] arguments)
      throws IOException, InterruptedException, URISyntaxException {
    try {
      new Distribution(Path.of(arguments[0]).toRealPath(), arguments[1])
          .build(System.getProperty("dist.jdks", ""), System.getProperty("dist.wine", ""));
    } catch (BuildException e) {
      System.err.println("[ERROR] " + e.getMessage() + " See docs/building.md.");
      System.exit(1);
    }
  }

  private void build(String jdks, String wine)
      throws IOException, InterruptedException, URISyntaxException {
    clean();
    Map<String, Jdk> byPlatform = new LinkedHashMap<>();
    String here = "";
    try {
      Jdk own = Jdk.running();
      here = own.platform();
      own.requireLinkable();
      byPlatform.put(here, own);
    } catch (BuildException e) {
      System.err.println(
          "[WARNING] Skipping the archive and the .vsix with this Java inside. " + e.getMessage());
    }
    for (String folder : jdks.split(",", -1)) {
      if (!folder.isBlank()) {
        Jdk given = Jdk.at(checkout.resolve(folder.strip()));
        given.requireLinkable();
        byPlatform.put(given.platform(), given);
      }
    }
    if (byPlatform.isEmpty()) {
      return;
    }

    Path application = work.resolve("module");
    ApplicationModule.write(serverJar, application);
    List<String> classes = List.of();
    for (Jdk jdk : byPlatform.values()) {
      Path home = work.resolve("dmf-tools-" + version + "-" + jdk.platform());
      RuntimeImage image = RuntimeImage.link(jdk, application, home.resolve("runtime"));
      addLibraries(home.resolve("lib"));
      boolean runsHere = jdk.platform().equals(here);
      if (classes.isEmpty()) {
        classes = rehearse(runsHere ? image.java() : null, home.resolve("lib"));
      }
      image.addClasses(classes);
      if (runsHere) {
        image.dumpClasses(List.of());
      } else if (jdk.isWindows() && !wine.isEmpty()) {
        image.dumpClasses(List.of(checkout.resolve(wine).toString()));
      } else {
        System.out.println(
            "[INFO] " + jdk.platform() + " makes its class archive at its first start.");
      }
      pack(image, home);
    }
    Folders.delete(work);
  }

  /** A file of an earlier build must not be tested or released as this one's. */
  private void clean() throws IOException {
    Folders.delete(work);
    Files.createDirectories(work);
    try (var built = Files.newDirectoryStream(target, "dmf-tools-*.{zip,vsix}")) {
      for (Path file : built) {
        Files.delete(file);
      }
    }
  }

  private void addLibraries(Path lib) throws IOException, URISyntaxException {
    Files.createDirectories(lib);
    Files.copy(
        Path.of(MarcReader.class.getProtectionDomain().getCodeSource().getLocation().toURI()),
        lib.resolve("marc4j.jar"));
    for (String file : List.of("server.options", "short-run.options", "compiler.directives")) {
      Files.copy(checkout.resolve("build").resolve(file), lib.resolve(file));
    }
  }

  /** The classes that a check and the server load; from the jar, if no runtime runs here. */
  private List<String> rehearse(@Nullable Path linkedJava, Path lib)
      throws IOException, InterruptedException {
    Path java =
        linkedJava == null ? Path.of(System.getProperty("java.home"), "bin/java") : linkedJava;
    Path classPath = linkedJava == null ? serverJar : lib.resolve("marc4j.jar");
    List<String> classes = new ArrayList<>();
    for (Rehearsal rehearsal : Rehearsal.values()) {
      Path options =
          lib.resolve(rehearsal == Rehearsal.LSP ? "server.options" : "short-run.options");
      Path list = work.resolve(rehearsal + ".classlist");
      rehearsal.listClasses(
          List.of(
              java.toString(), "@" + options, "-cp", classPath.toString(), "org.dmftools.cli.Main"),
          checkout.resolve("test-workspace"),
          list);
      ClassList.complete(list, serverJar);
      classes.addAll(Files.readAllLines(list));
    }
    return classes;
  }

  private void pack(RuntimeImage image, Path home) throws IOException, InterruptedException {
    String runtimeNotice = image.notice(checkout.resolve("notices/licenses"));
    Files.writeString(image.folder().resolve("legal/NOTICE.txt"), runtimeNotice);
    Path vsix = target.resolve(home.getFileName() + ".vsix");
    Programs.run(
        checkout.resolve("vscode-client"),
        List.of(
            "node",
            "scripts/package.mjs",
            vsix.toString(),
            image.jdk().platform(),
            home.toString()));

    boolean windows = image.jdk().isWindows();
    Path launchers = checkout.resolve("distribution/src/main/launchers");
    String launcher = windows ? "dmf.cmd" : "dmf";
    // A source archive may have lost the line ends that Git gives each launcher.
    UnaryOperator<String> lineEnds = text -> text.replaceAll("\r?\n", windows ? "\r\n" : "\n");
    Files.writeString(
        home.resolve(launcher), lineEnds.apply(Files.readString(launchers.resolve(launcher))));
    Files.writeString(
        home.resolve("README.txt"),
        lineEnds.apply(
            Files.readString(launchers.resolve("README.txt"))
                .replace("{version}", version)
                .replace("{dmf}", windows ? ".\\dmf" : "./dmf")
                .replace("{/}", windows ? "\\" : "/")));
    Files.writeString(
        home.resolve(NOTICES),
        Files.readString(serverJar.resolveSibling("notices/dmf-server/" + NOTICES))
            + "\n\n"
            + runtimeNotice);
    for (String file : List.of("LICENSE", "CHANGELOG.md")) {
      Files.copy(checkout.resolve(file), home.resolve(file));
    }
    Folders.copy(checkout.resolve("test-workspace"), home.resolve("samples"));
    Programs.run(
        checkout.resolve("vscode-client"),
        List.of("node", "scripts/manual.mjs", home.resolve("manual").toString()));
    // Its links lead into the checkout.
    Path guide = home.resolve("samples/README.md");
    Files.writeString(
        guide, Files.readString(guide).replaceAll("\\[([^]]+)]\\(\\.\\./[^)]*\\)", "$1"));
    Path zip = target.resolve(home.getFileName() + ".zip");
    Folders.zip(home, zip, PROGRAM.asMatchPredicate());
    System.out.println("[INFO] Built " + zip + " and " + vsix.getFileName());
  }
}
