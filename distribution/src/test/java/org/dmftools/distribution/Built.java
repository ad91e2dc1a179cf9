package org.dmftools.distribution;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/** The files that the build made. */
final class Built {
  static final String VERSION = System.getProperty("dist.version");

  private Built() {}

  static Path zip(String platform) {
    return Path.of("target", "dmf-tools-" + VERSION + "-" + platform + ".zip");
  }

  static Path vsix(String platform) {
    return Path.of("target", "dmf-tools-" + VERSION + "-" + platform + ".vsix");
  }

  /** Unpacks as the plainest program would: without permissions, and with today's times. */
  static Path unpack(Path archive, String top, Path folder) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(archive)) {
      Folders.copy(zip.getPath(top), folder);
    }
    return folder;
  }

  static Path unpackZip(String platform, Path folder) throws IOException {
    return unpack(zip(platform), "dmf-tools-" + VERSION + "-" + platform, folder);
  }

  static String text(Path archive, String entry) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(archive)) {
      return Files.readString(zip.getPath(entry));
    }
  }
}
