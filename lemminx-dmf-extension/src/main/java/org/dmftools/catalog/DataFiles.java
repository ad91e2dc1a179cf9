package org.dmftools.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The files of the rules module, by their paths below {@code dmf/}. */
@FunctionalInterface
public interface DataFiles {
  /** The files that ship with the product. */
  DataFiles BUNDLED = new BundledFiles()::open;

  /** Opens a file by its full name; null if there is none. */
  @Nullable InputStream open(String name) throws IOException;

  default boolean has(String name) {
    try (InputStream in = open(name)) {
      return in != null;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read dmf/" + name, e);
    }
  }

  /** The content of a file that must be there. */
  default byte[] bytes(String name) {
    try (InputStream in = open(name)) {
      if (in == null) {
        throw new NoSuchFileException(name);
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read dmf/" + name, e);
    }
  }

  /** A JSON file; its path has no extension. */
  default DataNode read(String path) {
    return find(path).orElseThrow(() -> new RuleDataException(path, "", "there is no such file"));
  }

  default Optional<DataNode> find(String path) {
    try (InputStream in = open(path + ".json")) {
      return in == null
          ? Optional.empty()
          : Optional.of(
              StrictJson.parse(path, new String(in.readAllBytes(), StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read dmf/" + path + ".json", e);
    }
  }
}
