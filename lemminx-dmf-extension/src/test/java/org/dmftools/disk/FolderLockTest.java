package org.dmftools.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.dmftools.catalog.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FolderLockTest {
  @TempDir Path folder;
  private final List<String> said = new ArrayList<>();

  private FolderLock take(Runnable eachTry, Duration longest) throws IOException {
    return FolderLock.take(folder, reason -> said.add(reason.in(Language.EN)), eachTry, longest);
  }

  @Test
  void aSecondWriterIsToldWhyItWaitsAndThenGoesOn() throws IOException {
    FolderLock first = take(() -> {}, Duration.ZERO);
    AtomicInteger tries = new AtomicInteger();
    take(
            () -> {
              if (tries.incrementAndGet() == 3) {
                first.close();
              }
            },
            Duration.ofMinutes(1))
        .close();
    assertThat(tries).hasValue(3);
    assertThat(said).singleElement().asString().contains("Another dmf command", folder.toString());
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void itStopsWhenTheFirstTakesTooLong() throws IOException {
    try (FolderLock unused = take(() -> {}, Duration.ZERO)) {
      assertThatThrownBy(() -> take(() -> {}, Duration.ZERO))
          .hasMessageContaining("still changing");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "anything"})
  void theLockFileOfAKilledCommandIsTakenOver(String content) throws IOException {
    Files.writeString(folder.resolve(FolderLock.FILE_NAME), content);
    take(() -> {}, Duration.ZERO).close();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkInItsPlaceIsNotWrittenThrough() throws IOException {
    Path other = Files.writeString(folder.resolve("a.xml"), "kept");
    Files.createSymbolicLink(folder.resolve(FolderLock.FILE_NAME), other);
    take(() -> {}, Duration.ZERO).close();
    assertThat(other).hasContent("kept");
  }
}
