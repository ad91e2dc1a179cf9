package org.dmftools.startup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dmftools.catalog.Translated;
import org.dmftools.xml.Span;
import org.junit.jupiter.api.Test;

/** The server jar, after {@code build/LinkAhead.java} has rewritten its classes. */
class LinkedJarIT {
  private static final Path JAR = Path.of("target/dmf-server.jar");

  private static URLClassLoader loader() throws IOException {
    return new URLClassLoader(
        new URL[] {JAR.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
  }

  @Test
  void everyClassOfOursPassesJavasVerifier() throws Exception {
    List<String> names;
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      names =
          jar.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.matches("org/dmftools/.*\\.class"))
              .toList();
    }
    assumeFalse(names.isEmpty(), "the jar only points to the compiled classes");
    assertThat(names).anyMatch(name -> name.contains("$$Linked"));
    try (URLClassLoader loader = loader()) {
      for (String name : names) {
        Class<?> type = loader.loadClass(name.replace(".class", "").replace('/', '.'));
        // Listing its methods has it verified, without running its initialiser.
        assertThat(type.getDeclaredMethods()).doesNotContainNull();
      }
    }
  }

  @Test
  void recordsCompareAndHashAsJavaHasThem() throws Exception {
    try (URLClassLoader loader = loader()) {
      var span = loader.loadClass(Span.class.getName()).getConstructor(int.class, int.class);
      assertThat(span.newInstance(3, 7))
          .isEqualTo(span.newInstance(3, 7))
          .isNotEqualTo(span.newInstance(3, 8))
          .isNotEqualTo("3")
          .hasSameHashCodeAs(new Span(3, 7));
      var text =
          loader.loadClass(Translated.class.getName()).getConstructor(String.class, String.class);
      assertThat(text.newInstance("ano", "yes"))
          .isEqualTo(text.newInstance("ano", "yes"))
          .isNotEqualTo(text.newInstance("ne", "yes"))
          .hasSameHashCodeAs(new Translated("ano", "yes"));
    }
  }
}
