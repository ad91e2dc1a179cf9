package org.dmftools.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  private static final AtomicFile.Rename RENAME =
      (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  private static final AtomicFile.Content NEW =
      channel -> channel.write(StandardCharsets.UTF_8.encode("new"));

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void create() throws IOException {
    file = Files.writeString(folder.resolve("a.xml"), "old");
  }

  private boolean isOld() throws IOException {
    return Files.readString(file).equals("old");
  }

  private void assertOnlyFileHolds(String content) {
    assertThat(file).hasContent(content);
    assertThat(folder.toFile().list()).containsExactly("a.xml");
  }

  @Test
  void aFullDiskLeavesTheFileWholeAndNothingBehind() {
    AtomicFile.Content halfWritten =
        channel -> {
          channel.write(ByteBuffer.wrap(new byte[] {'n'}));
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, halfWritten, this::isOld, RENAME))
        .hasMessageContaining("No space");
    assertOnlyFileHolds("old");
  }

  @Test
  void ofTwoWritersTheLaterIsRefusedAndNeitherTouchesTheOthersFile() {
    AtomicFile.Content overtaken =
        channel -> {
          AtomicFile.write(file, "other".getBytes(StandardCharsets.UTF_8), this::isOld);
          NEW.writeTo(channel);
        };
    assertThatThrownBy(() -> AtomicFile.write(file, overtaken, this::isOld, RENAME))
        .hasMessageContaining("changed while");
    assertOnlyFileHolds("other");
  }

  @Test
  void aSaveDuringTheComparisonIsKept() {
    AtomicFile.Original slow =
        () -> {
          boolean old = isOld();
          Files.writeString(file, "saved");
          return old;
        };
    assertThatThrownBy(() -> AtomicFile.write(file, NEW, slow, RENAME))
        .hasMessageContaining("changed while");
    assertOnlyFileHolds("saved");
  }

  @Test
  void aFileHeldForAMomentIsWrittenAfterIt() throws IOException {
    Iterator<IOException> failures =
        List.<IOException>of(
                new AccessDeniedException("a"), new FileSystemException("a", null, "in use"))
            .iterator();
    AtomicFile.write(
        file,
        NEW,
        this::isOld,
        (from, to) -> {
          if (failures.hasNext()) {
            throw failures.next();
          }
          RENAME.move(from, to);
        });
    assertOnlyFileHolds("new");
  }

  @Test
  void whatItsHolderSavesMeanwhileIsKept() {
    AtomicFile.Rename held =
        (from, to) -> {
          Files.writeString(file, "saved");
          throw new AccessDeniedException("a");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, NEW, this::isOld, held))
        .hasMessageContaining("changed while");
    assertOnlyFileHolds("saved");
  }

  @Test
  void aFileThatStaysHeldIsNamedWithWhatToDo() {
    AtomicFile.Rename held =
        (from, to) -> {
          throw new AccessDeniedException("a");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, NEW, this::isOld, held))
        .hasMessageContainingAll("a.xml", "Another program", "Close it");
    assertOnlyFileHolds("old");
  }
}
