package org.dmftools.catalog;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.security.CodeSource;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * The data that ships with the product. It is read straight from our jar where it can be: a class
 * loader would first search all of Java's modules, and then open a connection, for each file.
 */
final class BundledFiles {
  private static final String FOLDER = "dmf/";

  private final @Nullable ZipFile jar = jarWithData();

  /** As {@link DataFiles#open}. */
  @Nullable InputStream open(String name) throws IOException {
    if (jar == null) {
      return BundledFiles.class.getResourceAsStream("/" + FOLDER + name);
    }
    ZipEntry entry = jar.getEntry(FOLDER + name);
    return entry == null ? null : jar.getInputStream(entry);
  }

  /** Null where the classes and the data lie apart, as they do in tests. */
  private static @Nullable ZipFile jarWithData() {
    CodeSource source = BundledFiles.class.getProtectionDomain().getCodeSource();
    if (source == null || source.getLocation() == null) {
      return null;
    }
    try {
      ZipFile jar = new ZipFile(new File(source.getLocation().toURI()));
      if (jar.getEntry(FOLDER + "families.json") != null) {
        return jar;
      }
      jar.close();
      return null;
    } catch (IOException | URISyntaxException | IllegalArgumentException e) {
      return null;
    }
  }
}
