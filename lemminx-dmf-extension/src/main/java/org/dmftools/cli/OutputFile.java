package org.dmftools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.OutputText;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.ReportText;
import org.dmftools.delivery.Failures;
import org.dmftools.delivery.NotChecked;
import org.dmftools.disk.AtomicFile;
import org.dmftools.disk.FileKind;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.pack.PackageRoot;
import org.dmftools.pack.PathInPackage;
import org.dmftools.settings.SettingsLookup;
import org.dmftools.store.Documents;
import org.dmftools.store.Packages;
import org.jspecify.annotations.Nullable;

/**
 * A file that takes the place of standard output. It is in UTF-8, and appears whole or not at all.
 */
final class OutputFile {
  private final Path file;

  private OutputFile(Path file) {
    this.file = file;
  }

  /**
   * The file that an option names; null without it, and for "-", which is standard output.
   *
   * @throws RefusalException when it could not be written, or must not be, so that no work is lost
   */
  static @Nullable OutputFile of(Option option, Invocation given) {
    if (!given.has(option) || "-".equals(given.text(option))) {
      return null;
    }
    OutputFile output = new OutputFile(given.requiredPath(option));
    List<Path> sources = new ArrayList<>(given.operandPaths());
    sources.addAll(given.paths(SettingOptions.CONFIG));
    try {
      Path real = output.place(given.texts(option).get(0));
      requireApart(real, sources);
      AtomicFile.requireWritableAt(output.file);
    } catch (IOException | RefusalException e) {
      throw output.refusal(e);
    }
    return output;
  }

  /** The last part of its name after a dot, in lower case. */
  String ending() {
    String name = PathInPackage.foldedName(file);
    return name.indexOf('.') < 0 ? "" : name.substring(name.lastIndexOf('.') + 1);
  }

  /** Returns the line that says where the output is. */
  Message write(Consumer<PrintWriter> content) {
    try {
      AtomicFile.write(
          file,
          channel -> {
            PrintWriter out = Terminal.writer(Channels.newOutputStream(channel), UTF_8);
            content.accept(out);
            if (out.checkError()) {
              throw new RefusalException(ReportText.notWritten());
            }
          },
          () -> true);
    } catch (IOException | RefusalException e) {
      throw refusal(e);
    }
    return OutputText.written(file);
  }

  /** Where it will really lie, past any links. */
  private Path place(String typed) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null
        || Files.isDirectory(file)
        || typed.endsWith("/")
        || typed.endsWith(file.getFileSystem().getSeparator())) {
      throw new RefusalException(OutputText.folder());
    }
    if (!Files.isDirectory(folder)) {
      throw new RefusalException(OutputText.noFolder(folder));
    }
    // Java takes these devices for files.
    if (FileKind.WINDOWS && PathInPackage.foldedName(file).matches("nul|con|prn|aux")) {
      throw new RefusalException(PackageText.causeNotAFile());
    }
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return folder.toRealPath().resolve(file.getFileName());
    }
    if (!FileKind.leadsToFile(file)) {
      throw new RefusalException(PackageText.causeNotAFile());
    }
    return file.toRealPath();
  }

  private static void requireApart(Path real, List<Path> sources) throws IOException {
    List<Path> places = new ArrayList<>();
    for (Path source : sources) {
      if (Files.exists(source)) {
        places.add(source.toRealPath());
      }
    }
    if (Files.exists(real) && (places.contains(real) || isOfAKindWeRead(real))) {
      throw new RefusalException(OutputText.source());
    }
    Optional<PackageRoot> around = Packages.ON_DISK.around(real);
    // Deeper in a package, as in a folder for notes.
    for (Path folder = real.getParent();
        folder != null && around.isEmpty();
        folder = folder.getParent()) {
      if (places.stream().anyMatch(folder::startsWith)) {
        around = Packages.ON_DISK.at(folder);
      }
    }
    if (around.isPresent()) {
      throw new RefusalException(OutputText.inPackage(around.get().folder()));
    }
    if ((isXml(real) || NotChecked.isArchive(real)) && places.stream().anyMatch(real::startsWith)) {
      throw new RefusalException(OutputText.amongSources());
    }
  }

  /** In "--output *.xml" the first of the files to be checked would take the report. */
  private static boolean isOfAKindWeRead(Path file) throws IOException {
    String name = PathInPackage.foldedName(file);
    if (name.equals(SettingsLookup.FILE_NAME)
        || name.endsWith(".sch")
        || NotChecked.byName(file).isPresent()) {
      return true;
    }
    if (!isXml(file)) {
      return false;
    }
    DmfDocument document = Documents.read(file);
    return document.kind() != DocumentKind.FOREIGN
        && document.text().stripLeading().startsWith("<");
  }

  private static boolean isXml(Path file) {
    return PathInPackage.foldedName(file).endsWith(".xml");
  }

  private RefusalException refusal(Exception cause) {
    return new RefusalException(OutputText.refused(file, Failures.explain(cause)));
  }
}
