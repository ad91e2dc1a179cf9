package org.dmftools.distribution;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * The server jar as a module, which jlink can put into the runtime's image. A class archive over a
 * jar is void once the jar is moved or unzipped; one over the image is not.
 */
final class ApplicationModule {
  static final String NAME = "org.dmftools";

  /** marc4j stays a file that users can replace, and org.w3c is the JDK's. */
  private static final Pattern LEFT_OUT =
      Pattern.compile("org/marc4j/.*|org/w3c/.*|META-INF/(versions|maven)/.*|.*/");

  private static final String SERVICES = "META-INF/services/";

  private ApplicationModule() {}

  static void write(Path serverJar, Path folder) throws IOException {
    Set<String> statements = new TreeSet<>(List.of("requires java.logging;", "requires java.xml;"));
    // Gson makes objects that have no constructor with sun.misc.Unsafe.
    statements.add("requires jdk.unsupported;");
    try (ZipFile jar = new ZipFile(serverJar.toFile());
        URLClassLoader classes =
            new URLClassLoader(
                new URL[] {serverJar.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        if (LEFT_OUT.matcher(name).matches()) {
          continue;
        }
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.copy(jar.getInputStream(entry), file);
        if (name.endsWith(".class") && !name.endsWith("package-info.class")) {
          statements.add(
              "exports " + name.substring(0, name.lastIndexOf('/')).replace('/', '.') + ";");
        } else if (name.startsWith(SERVICES)) {
          statements.addAll(service(name.substring(SERVICES.length()), file, classes));
        }
      }
    }
    Path descriptor = folder.resolve("module-info.java");
    Files.writeString(
        descriptor, "open module " + NAME + " {\n" + String.join("\n", statements) + "\n}\n");
    String path = folder.toString();
    Programs.tool(
        "javac",
        List.of(
            "-proc:none", "--patch-module", NAME + "=" + path, "-d", path, descriptor.toString()));
    Files.delete(descriptor);
  }

  /**
   * In a module, ServiceLoader reads the descriptor. Libraries that read the file still find it.
   */
  private static List<String> service(String name, Path file, ClassLoader classes)
      throws IOException {
    Class<?> service = load(name, classes);
    if (service == null) {
      return List.of();
    }
    List<String> providers = new ArrayList<>();
    for (String line : Files.readAllLines(file)) {
      Class<?> provider = load(line.replaceFirst("#.*", "").strip(), classes);
      if (provider != null) {
        providers.add(provider.getCanonicalName());
      }
    }
    String uses = "uses " + name + ";";
    return providers.isEmpty()
        ? List.of(uses)
        : List.of(uses, "provides " + name + " with " + String.join(", ", providers) + ";");
  }

  private static @Nullable Class<?> load(String name, ClassLoader classes) {
    try {
      return Class.forName(name, false, classes);
    } catch (ClassNotFoundException e) {
      return null;
    }
  }
}
