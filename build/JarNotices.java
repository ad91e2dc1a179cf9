import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes our licence and the notices of its libraries into each jar, and a copy of the notices into
 * notices/NAME/ beside it. A library counts as bundled when a file of it is in the jar.
 *
 * <p>Arguments: the checkout, the local Maven repository, the class path, then the jars.
 */
public final class JarNotices {
  private static final String NOTICES = "THIRD-PARTY-NOTICES.txt";
  private static final String RULE = "\n" + "=".repeat(78) + "\n";
  private static final Pattern LEGAL_FILE =
      Pattern.compile("(META-INF/)?(LICENSE|NOTICE|COPYING)(\\.txt|\\.md)?");

  /** Files that tell nothing of where they came from. */
  private static final Pattern COMMON_FILE =
      Pattern.compile(".*/|META-INF/.*|about\\.html|module-info\\.class|COPYING\\.txt");

  private record Library(String id, String version, Path jar, Set<String> files) {}

  private final Path checkout;
  private final JsonObject known;
  private final List<Library> libraries = new ArrayList<>();

  private JarNotices(Path checkout, Path repository, String classPath) throws IOException {
    this.checkout = checkout;
    known =
        JsonParser.parseString(Files.readString(checkout.resolve("notices/libraries.json")))
            .getAsJsonObject()
            .getAsJsonObject("maven");
    for (String entry : classPath.split(File.pathSeparator)) {
      Path path = Path.of(entry).toRealPath();
      if (path.startsWith(repository) && !path.startsWith(repository.resolve("org/dmftools"))) {
        Path version = path.getParent();
        Path artifact = version.getParent();
        String group =
            repository.relativize(artifact.getParent()).toString().replace(File.separatorChar, '.');
        libraries.add(
            new Library(
                group + ":" + artifact.getFileName(),
                version.getFileName().toString(),
                path,
                filesOf(path)));
      }
    }
    libraries.sort((one, other) -> one.id().compareTo(other.id()));
  }

  public static void main(String[] arguments) throws IOException {
    List<String> jars = List.of(arguments).subList(3, arguments.length);
    try {
      JarNotices notices =
          new JarNotices(Path.of(arguments[0]), Path.of(arguments[1]).toRealPath(), arguments[2]);
      for (String jar : jars) {
        notices.addTo(Path.of(jar));
      }
    } catch (IOException e) {
      // Left in place, they would pass for built.
      for (String jar : jars) {
        Files.deleteIfExists(Path.of(jar));
      }
      System.err.println("Cannot write the notices: " + e.getMessage() + " See docs/building.md.");
      System.exit(1);
    }
  }

  private void addTo(Path jar) throws IOException {
    String text = noticesOf(filesOf(jar));
    Path copy = jar.resolveSibling("notices/" + jar.getFileName().toString().replace(".jar", ""));
    Files.writeString(Files.createDirectories(copy).resolve(NOTICES), text);
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      Files.createDirectories(zip.getPath("META-INF"));
      Files.writeString(zip.getPath("META-INF", NOTICES), text);
      Files.write(zip.getPath("META-INF/LICENSE"), Files.readAllBytes(checkout.resolve("LICENSE")));
    }
  }

  private String noticesOf(Set<String> bundled) throws IOException {
    StringBuilder text =
        new StringBuilder(
            """
            JAVA LIBRARIES IN DMF TOOLS

            DMF Tools is under the Eclipse Public License 2.0. It bundles the libraries below,
            each under its own licence. The texts of the licences follow the list.
            """);
    Set<String> licenses = new TreeSet<>();
    Set<String> listed = new HashSet<>();
    Set<String> strays = new TreeSet<>(bundled);
    for (Library library : libraries) {
      strays.removeAll(library.files());
      if (!Collections.disjoint(library.files(), bundled) && listed.add(library.id())) {
        text.append(noticeOf(library, licenses));
      }
    }
    for (String file : strays) {
      if (file.endsWith(".class") && !file.startsWith("org/dmftools/")) {
        throw new IOException(file + " comes from no library that Maven knows.");
      }
    }
    for (String license : licenses) {
      Path file = checkout.resolve("notices/licenses/" + license + ".txt");
      if (!Files.exists(file)) {
        throw new IOException("notices/licenses/ has no text of " + license + ".");
      }
      text.append(RULE + "The text of " + license + "\n\n" + Files.readString(file));
    }
    return text.toString();
  }

  private String noticeOf(Library library, Set<String> licenses) throws IOException {
    if (!known.has(library.id())) {
      throw new IOException(library.id() + " is bundled, but is not in notices/libraries.json.");
    }
    StringBuilder text = new StringBuilder(RULE + library.id() + " " + library.version() + "\n");
    for (JsonElement element : known.getAsJsonArray(library.id())) {
      JsonObject part = element.getAsJsonObject();
      String license = part.get("license").getAsString();
      licenses.add(license);
      text.append("\n" + part.get("name").getAsString() + ", under " + license + "\n");
      for (JsonElement holder : part.getAsJsonArray("copyright")) {
        text.append("Copyright (c) " + holder.getAsString() + "\n");
      }
      if (part.has("note")) {
        text.append(part.get("note").getAsString() + "\n");
      }
    }
    try (ZipFile zip = new ZipFile(library.jar().toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (LEGAL_FILE.matcher(entry.getName()).matches()) {
          String own = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
          if (!own.contains("END OF TERMS AND CONDITIONS") || !licenses.contains("Apache-2.0")) {
            text.append(
                "\nIts " + entry.getName() + ":\n\n" + own.replace("\r", "").strip() + "\n");
          }
        }
      }
    }
    return text.toString();
  }

  private static Set<String> filesOf(Path jar) throws IOException {
    Set<String> files = new HashSet<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!COMMON_FILE.matcher(entry.getName()).matches()) {
          files.add(entry.getName());
        }
      }
    }
    return files;
  }
}
