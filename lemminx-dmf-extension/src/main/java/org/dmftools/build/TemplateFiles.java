package org.dmftools.build;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.dmftools.standard.Family;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;

/**
 * Reads the files of {@code snippets/}, each once. A family's folder comes before the common one.
 */
public final class TemplateFiles {
  private static final Map<String, XmlElement> LOADED = new ConcurrentHashMap<>();

  private TemplateFiles() {}

  public static XmlElement named(Family family, String name) {
    return LOADED.computeIfAbsent(
        family.id() + "/" + name,
        own ->
            read(own)
                .or(() -> read(name))
                .orElseThrow(() -> new IllegalStateException("There is no snippet file " + own)));
  }

  private static Optional<XmlElement> read(String path) {
    try (InputStream in =
        TemplateFiles.class.getResourceAsStream("/dmf/snippets/" + path + ".xml")) {
      return in == null
          ? Optional.empty()
          : Optional.ofNullable(
              XmlTree.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8)).root());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
