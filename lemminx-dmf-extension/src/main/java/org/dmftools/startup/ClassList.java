package org.dmftools.startup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A list of classes in the form of {@code -XX:SharedClassListFile}. */
public final class ClassList {
  private static final String OURS = "org/dmftools/";
  private static final String SUFFIX = ".class";

  private ClassList() {}

  /**
   * Adds the rest of each package of ours that the list has a class of. No sample has every fault,
   * and a class from the jar takes ten times as long to load as one from the archive.
   */
  public static void complete(Path list, Path jar) throws IOException {
    Set<String> listed =
        Files.readAllLines(list).stream()
            .filter(line -> line.startsWith(OURS))
            .map(line -> line.split(" ", 2)[0])
            .collect(Collectors.toSet());
    Set<String> packages = listed.stream().map(ClassList::packageOf).collect(Collectors.toSet());
    try (ZipFile classes = new ZipFile(jar.toFile())) {
      Files.write(
          list,
          classes.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.endsWith(SUFFIX) && packages.contains(packageOf(name)))
              .map(name -> name.substring(0, name.length() - SUFFIX.length()))
              .filter(name -> !listed.contains(name))
              .toList(),
          StandardOpenOption.APPEND);
    }
  }

  private static String packageOf(String name) {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }
}
