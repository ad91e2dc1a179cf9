package org.dmftools.disk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.DosFileAttributes;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The attributes are those that Java on Windows gives a reparse point that is no symbolic link. */
class FileKindTest {
  @TempDir Path folder;

  private static BasicFileAttributes other(
      Class<? extends BasicFileAttributes> system, boolean directory) {
    return (BasicFileAttributes)
        Proxy.newProxyInstance(
            system.getClassLoader(),
            new Class<?>[] {system},
            (proxy, method, arguments) ->
                method.getName().equals("isOther")
                    || (directory && method.getName().equals("isDirectory")));
  }

  @Test
  void onOneDriveFilesAreFilesAndFoldersFolders() throws IOException {
    assertThat(
            FileKind.of(
                Files.createFile(folder.resolve("a.jp2")), other(DosFileAttributes.class, false)))
        .isEqualTo(FileKind.FILE);
    assertThat(
            FileKind.of(
                Files.createDirectory(folder.resolve("alto")),
                other(DosFileAttributes.class, true)))
        .isEqualTo(FileKind.FOLDER);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFolderThatLeadsElsewhereIsAJunction() throws IOException {
    Path target = Files.createDirectories(folder.resolve("elsewhere/alto"));
    for (String name : List.of("alto", "txt")) {
      Path junction = Files.createSymbolicLink(folder.resolve(name), target);
      assertThat(FileKind.of(junction, other(DosFileAttributes.class, true)))
          .isEqualTo(FileKind.LINK);
      assertThat(FileKind.of(junction)).isEqualTo(FileKind.LINK);
    }
  }

  @Test
  void pipesAndDevicesStaySpecial() throws IOException {
    assertThat(
            FileKind.of(
                Files.createFile(folder.resolve("pipe")), other(BasicFileAttributes.class, false)))
        .isEqualTo(FileKind.SPECIAL);
    assertThat(FileKind.of(folder.resolve("NUL"), other(DosFileAttributes.class, false)))
        .isEqualTo(FileKind.SPECIAL);
  }
}
