package org.dmftools.assembly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dmftools.catalog.AssemblyText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;

/** The files of each page of a new book, and what a person should know about their folders. */
record PairedFiles(List<Map<PageInput, Path>> pages, List<Message> notes) {
  /** Refuses, naming the files, when the folders disagree. */
  static PairedFiles of(BookOrder order) throws IOException {
    List<InputFolder> folders = new ArrayList<>();
    for (Map.Entry<PageInput, Path> given : new TreeMap<>(order.folders()).entrySet()) {
      folders.add(InputFolder.read(given.getKey(), given.getValue(), order.marc()));
    }
    InputFolder masters = folders.get(0);
    if (Files.isSameFile(masters.folder(), folders.get(1).folder())) {
      throw new RefusalException(AssemblyText.folderShared(masters.folder()));
    }
    List<Map<PageInput, Path>> pages =
        Stream.<Map<PageInput, Path>>generate(() -> new EnumMap<>(PageInput.class))
            .limit(masters.files().size())
            .toList();
    Set<Path> used = new HashSet<>();
    for (InputFolder folder : folders) {
      masters.requirePairedWith(folder);
      Iterator<Path> files = folder.files().values().iterator();
      pages.forEach(page -> page.put(folder.kind(), files.next()));
      folder.files().values().forEach(file -> used.add(file.toAbsolutePath().normalize()));
    }
    List<Message> notes = new ArrayList<>();
    for (InputFolder folder : folders) {
      List<Path> unused =
          folder.others().stream()
              .filter(file -> used.add(file.toAbsolutePath().normalize()))
              .toList();
      if (!unused.isEmpty()) {
        notes.add(AssemblyText.noteLeftOut(folder.folder(), InputFolder.named(unused)));
      }
    }
    if (!masters.afterGaps().isEmpty()) {
      notes.add(AssemblyText.noteGap(InputFolder.named(masters.afterGaps())));
    }
    return new PairedFiles(pages, notes);
  }
}
