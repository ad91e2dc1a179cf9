package org.dmftools.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.marc4j.MarcStreamWriter;
import org.marc4j.MarcXmlReader;

/** What the unpacked archive does on every system. It lies in a folder with a Czech name. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ArchiveContract {
  static final String FOLDER = "Jiří Žák (příliš) žluťoučký";
  static final String PACKAGE = "samples/clean/package/tst001-000008";
  static final String MISNUMBERED = "samples/faulty/warnings-only/mets_tst001-000006.xml";
  static final String[] CHECK_CLASSES = {"org.dmftools.cli.Main", "org.dmftools.engine.Engine"};

  /** The unpacked archive. */
  Path home;

  /** Where commands run. It has a copy of the samples. */
  Path desk;

  abstract Run dmf(Map<String, String> environment, String... arguments) throws Exception;

  /** Runs the archive's Java. */
  abstract Run java(Map<String, String> environment, List<String> arguments) throws Exception;

  /** The path as the system under test writes it. */
  abstract String spelt(Path path);

  abstract Path launcher();

  abstract Path classArchive();

  Run dmf(String... arguments) throws Exception {
    return dmf(Map.of(), arguments);
  }

  void install(String platform, Path temporary) throws IOException {
    home = Built.unpackZip(platform, temporary.resolve(FOLDER));
    desk = Files.createDirectory(temporary.resolve("desk"));
    Folders.copy(home.resolve("samples"), desk.resolve("samples"));
  }

  Path copyOf(String sample, String name) throws IOException {
    Path copy = desk.resolve(name);
    Folders.copy(home.resolve(sample), copy);
    return copy;
  }

  /** The sample's record in ISO 2709, which only marc4j reads. */
  String binaryMarc() throws IOException {
    try (InputStream xml = Files.newInputStream(home.resolve("samples/new-book/marc.xml"));
        OutputStream out = Files.newOutputStream(desk.resolve("record.mrc"))) {
      MarcStreamWriter writer = new MarcStreamWriter(out, "UTF-8");
      writer.write(new MarcXmlReader(xml).next());
      writer.close();
    }
    return "record.mrc";
  }

  /** Holds that the command serves an editor, from a class archive. */
  void assertServes(Map<String, String> environment, List<String> server) throws Exception {
    List<String> arguments = new ArrayList<>();
    arguments.addAll(List.of("-cp", spelt(Path.of("target/test-classes").toAbsolutePath())));
    arguments.addAll(List.of(ServerProbe.class.getName(), spelt(home.resolve(MISNUMBERED))));
    arguments.addAll(server);
    Map<String, String> variables = new HashMap<>(environment);
    variables.put("SERVER_OPTIONS", Run.LOGGING_CLASSES.get("_JAVA_OPTIONS"));
    Run run = java(variables, arguments);

    assertThat(run.endingWith(0)).contains("\"source\":\"dmf\"", "„");
    assertThat(run.err()).doesNotContain("Exception", "Error");
    Run.assertArchived(desk, "org.dmftools.engine.Engine", "org.eclipse.lemminx.XMLLanguageServer");
  }

  @Test
  void checksAPackageFromItsClassArchive() throws Exception {
    assertThat(dmf(Run.LOGGING_CLASSES, "check", "--lang", "en", PACKAGE).endingWith(0))
        .contains("errors: 0");
    Run.assertArchived(desk, CHECK_CLASSES);
  }

  @Test
  void holdsTheManualWithAllThatItLinksTo() throws IOException {
    Path manual = home.resolve("manual");
    Pattern link = Pattern.compile("<(?:a href|img src)=\"([^\":#]*)(?:#([^\"]+))?\"");
    List<Path> pages;
    try (Stream<Path> files = Files.list(manual)) {
      pages = files.filter(file -> file.toString().endsWith(".html")).toList();
    }

    assertThat(pages).contains(manual.resolve("index.html"), manual.resolve("tutorial.cs.html"));
    for (Path page : pages) {
      for (MatchResult found : link.matcher(Files.readString(page)).results().toList()) {
        Path target = found.group(1).isEmpty() ? page : manual.resolve(found.group(1));
        assertThat(target).as("a link in %s", page).exists();
        if (found.group(2) != null) {
          String anchor = "id=\"" + URLDecoder.decode(found.group(2), UTF_8) + "\"";
          assertThat(Files.readString(target).contains(anchor))
              .as("%s in %s", anchor, target)
              .isTrue();
        }
      }
    }
  }

  @Test
  void servesAnEditor() throws Exception {
    assertServes(Map.of(), List.of(spelt(launcher()), "lsp"));
  }

  @Test
  void makesAMissingClassArchive() throws Exception {
    Files.delete(classArchive());

    assertThat(dmf("--version").endingWith(0).strip()).isEqualTo("dmf " + Built.VERSION);

    dmf(Run.LOGGING_CLASSES, "check", MISNUMBERED).endingWith(0);
    Run.assertArchived(desk, CHECK_CLASSES);
  }

  @Test
  void tellsFaultsFromFailures() throws Exception {
    assertThat(dmf("check", "--format", "sarif", "samples/faulty/errors").endingWith(1))
        .contains("\"partialFingerprints\"");
    Run absent = dmf("check", "no such book");
    assertThat(absent.endingWith(2) + absent.err()).contains("no such book");
  }

  @Test
  void takesABookFromScansToDelivery() throws Exception {
    String from = "samples/new-book/";
    String command =
        "new --masters @masters --user-copies @user-copies --alto @alto --marc @marc.xml"
            + " --config @workshop.json --output books";
    Run made = dmf(command.replace("@", from).split(" ", -1));
    assertThat(desk.resolve("books")).as("%s", made).isNotEmptyDirectory();
    String unnamed = desk.resolve("books").toFile().list((folder, name) -> !name.contains("."))[0];

    dmf("set-urnnbn", "books/" + unnamed, "urn:nbn:cz:tst001-000009").endingWith(0);
    dmf("paginate", "books/tst001-000009").endingWith(0);
    dmf("prepare", "books/tst001-000009").endingWith(0);

    assertThat(desk.resolve("books/tst001-000009.dmf-report.html"))
        .content(UTF_8)
        .contains("<html");
  }

  @Test
  void upgradesFixesAndSeals() throws Exception {
    Path mets = copyOf(PACKAGE, "mended/tst001-000008").resolve("mets_tst001-000008.xml");
    String sound = Files.readString(mets);
    Files.writeString(mets, sound.replaceFirst("TYPE=\"Monograph\"", "TYPE=\"monograph\"") + "\n");

    dmf("fix", "mended/tst001-000008");
    assertThat(mets).content(UTF_8).isEqualTo(sound + "\n");
    dmf("seal", "mended/tst001-000008").endingWith(0);
    dmf("check", "mended/tst001-000008").endingWith(0);
    assertThat(dmf("upgrade", "--to", "2.3", "--diff", "samples/versions/1.4").out())
        .contains("\n+", "\n-");
  }

  @Test
  void importsExportsAndExplains() throws Exception {
    assertThat(dmf("import", binaryMarc()).endingWith(0)).contains("<mods:title>");
    assertThat(dmf("export", "--to", "cpk", "samples/clean/map").endingWith(0)).contains("<record");
    assertThat(dmf("explain", "element.missing").endingWith(0)).contains("element.missing");
    assertThat(dmf("completion", "powershell").endingWith(0))
        .contains("Register-ArgumentCompleter");
    assertThat(dmf("--help").endingWith(0)).contains("balíč");
  }

  @Test
  void runsHouseRulesThatSortInCzech() throws Exception {
    Path folder = copyOf("samples/clean/map", "house");
    Files.writeString(folder.resolve(".dmf.json"), "{\"schematron\": [\"order.sch\"]}");
    Files.writeString(
        folder.resolve("order.sch"),
        """
        <schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2">
          <pattern><rule context="/*">
            <report test="compare('ch', 'h', 'http://saxon.sf.net/collation?lang=cs') = 1">Ch follows h</report>
          </rule></pattern>
        </schema>
        """);

    assertThat(dmf("check", "house").out()).contains("Ch follows h");
  }

  @Test
  void readsAZipWithNamesInCodePage852() throws Exception {
    Path source = home.resolve(PACKAGE);
    try (ZipOutputStream zip =
        new ZipOutputStream(
            Files.newOutputStream(desk.resolve("delivery.zip")), Charset.forName("IBM852"))) {
      for (Path file : Folders.walk(source)) {
        if (!Files.isDirectory(file)) {
          zip.putNextEntry(new ZipEntry("tst001-000008/" + source.relativize(file)));
          Files.copy(file, zip);
        }
      }
      zip.putNextEntry(new ZipEntry("tst001-000008/příloha.txt"));
    }

    assertThat(dmf("check", "delivery.zip").out()).contains("příloha.txt");
  }

  @Test
  void takesMoreJavaOptions() throws Exception {
    Run run = dmf(Map.of("DMF_JAVA_OPTIONS", "-Xmx768m -XshowSettings:vm"), "--version");

    assertThat(run.err()).contains("768");
  }
}
