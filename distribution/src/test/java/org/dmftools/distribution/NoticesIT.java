package org.dmftools.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoticesIT {
  private static final Path JARS = Path.of("../lemminx-dmf-extension/target");
  private static final Path PLAIN_VSIX = Path.of("../vscode-client/target/dmf-tools.vsix");
  private static final String IN_JAR = "META-INF/" + Distribution.NOTICES;
  private static final String IN_VSIX = "extension/" + Distribution.NOTICES;

  private static String serverNotices() throws IOException {
    return Built.text(JARS.resolve("dmf-server.jar"), IN_JAR);
  }

  @Test
  void eachJarNamesItsOwnLibrariesWithCopyrightsAndTexts() throws IOException {
    String extension = Built.text(JARS.resolve("dmf-extension.jar"), IN_JAR);

    assertThat(extension)
        .contains("Saxonica Limited", "Mozilla Public License Version 2.0", "David Maus")
        .contains("Bas Peters", "GNU LESSER GENERAL PUBLIC LICENSE", "you may replace it")
        .doesNotContain("Jing", "jsoup", "Xerces");
    assertThat(serverNotices())
        .contains("Saxonica Limited", "Thai Open Source Software Center", "Jonathan Hedley")
        .contains("Its META-INF/NOTICE:", "Apache Xerces Java", "Eclipse Public License - v 2.0");
    for (String jar : List.of("dmf-server.jar", "dmf-extension.jar")) {
      assertThat(Path.of("../LICENSE"))
          .hasContent(Built.text(JARS.resolve(jar), "META-INF/LICENSE"));
    }
  }

  @Test
  void theEclipsePlugInHasThoseOfItsJar() throws IOException {
    Path plugIn =
        Path.of("../eclipse-plugin/target/org.dmftools.eclipse_" + Built.VERSION + ".jar");

    assertThat(Built.text(plugIn, IN_JAR))
        .isEqualTo(Built.text(JARS.resolve("dmf-extension.jar"), IN_JAR));
  }

  @Test
  void theVsixNamesEveryPackageInItsScripts() throws IOException {
    String scripts =
        Built.text(PLAIN_VSIX, "extension/dist/extension.js")
            + Built.text(PLAIN_VSIX, "extension/dist/worker.js");
    // esbuild heads each module with its path.
    List<String> packages =
        Pattern.compile("(?m)^// .*node_modules/((?:@[^/]+/)?[^/]+)/")
            .matcher(scripts)
            .results()
            .map(match -> "\n" + match.group(1) + " ")
            .distinct()
            .toList();

    assertThat(packages).hasSizeGreaterThan(8);
    assertThat(Built.text(PLAIN_VSIX, IN_VSIX))
        .contains(packages)
        .contains(serverNotices(), "OpenJPEG", "Universite catholique de Louvain")
        .doesNotContain("THE JAVA RUNTIME");
  }

  @Test
  void theFilesWithJavaInsideHaveItsNoticesToo() throws IOException {
    String[] zips = new File("target").list((folder, name) -> name.endsWith(".zip"));
    assumeTrue(zips.length > 0, "no JDK could be linked");
    for (String zip : zips) {
      String name = zip.replace(".zip", "");
      Path archive = Path.of("target", zip);
      Path vsix = Path.of("target", name + ".vsix");
      String runtime = Built.text(archive, name + "/runtime/legal/NOTICE.txt");

      assertThat(runtime).contains("GNU GENERAL PUBLIC LICENSE", "\"CLASSPATH\" EXCEPTION");
      assertThat(Built.text(archive, name + "/" + Distribution.NOTICES))
          .contains(serverNotices(), runtime);
      assertThat(Built.text(vsix, IN_VSIX)).contains(Built.text(PLAIN_VSIX, IN_VSIX), runtime);
      assertThat(Built.text(archive, name + "/runtime/legal/java.xml/xerces.md"))
          .contains("Apache");
      assertThat(Built.text(vsix, "extension/runtime/legal/java.xml/xerces.md")).contains("Apache");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "new/Library.class, org.example:new is bundled, but is not in notices/libraries.json",
    "copied/Code.class, copied/Code.class comes from no library, that Maven knows"
  })
  void anUnknownLibraryFailsTheBuild(
      String file, String subject, String fault, @TempDir Path folder) throws Exception {
    Path library = jar(folder.resolve("org/example/new/1/new-1.jar"), "new/Library.class");
    Path product = jar(folder.resolve("product.jar"), file);

    Run run =
        Run.of(
            new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                Path.of(Gson.class.getProtectionDomain().getCodeSource().getLocation().toURI())
                    .toString(),
                "../build/JarNotices.java",
                "..",
                folder.toString(),
                library.toString(),
                product.toString()));

    run.endingWith(1);
    assertThat(run.err()).contains(subject, fault);
    assertThat(product).doesNotExist();
  }

  private static Path jar(Path file, String entry) throws IOException {
    Files.createDirectories(file.getParent());
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry(entry));
    }
    return file;
  }
}
