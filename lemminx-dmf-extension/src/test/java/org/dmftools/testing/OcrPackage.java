package org.dmftools.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Language;
import org.dmftools.document.DmfDocument;
import org.dmftools.engine.Engine;
import org.dmftools.pack.PackageFile;
import org.dmftools.settings.Settings;
import org.dmftools.store.PackageReader;
import org.dmftools.store.Packages;
import org.dmftools.xml.SourceFile;

/** A package that has only a main METS and the ALTO files of its pages. */
public record OcrPackage(Path folder, Path mets) {
  private static final Pattern ALTO = Pattern.compile("href=\"(?:\\./)?(alto/[^\"]+)");

  /** The labels are parted by spaces, and the pages are as {@link AltoSheet#book} takes them. */
  public static OcrPackage write(Path folder, String labels, String pages) throws IOException {
    return write(folder, List.of(labels.split(" ", -1)), AltoSheet.book(pages));
  }

  public static OcrPackage write(Path folder, List<String> labels, List<AltoSheet> sheets)
      throws IOException {
    return write(folder, Books.of(labels), sheets);
  }

  public static OcrPackage write(Path folder, Doc book, List<AltoSheet> sheets) throws IOException {
    Files.createDirectories(folder.resolve("alto"));
    List<String> paths = ALTO.matcher(book.text()).results().map(match -> match.group(1)).toList();
    for (int i = 0; i < sheets.size(); i++) {
      Files.writeString(folder.resolve(paths.get(i)), sheets.get(i).xml());
    }
    return new OcrPackage(
        folder, Files.writeString(folder.resolve("mets_tst001-000001.xml"), book.text()));
  }

  public Doc book() throws IOException {
    return Doc.of(SourceFile.decode(Files.readAllBytes(mets)).text());
  }

  /** What the check of the package says, in English, of the numbers in the OCR. */
  public List<String> objections() throws IOException {
    // The ALTO files are read as in a check, but not judged themselves, which would take long.
    PackageReader reader = Packages.ON_DISK.whole(Packages.ON_DISK.at(folder).orElseThrow());
    for (PackageFile file : reader.listing().files()) {
      reader.note(file, read(file.location()));
    }
    Analysis analysis = Packages.ON_DISK.analyse(read(mets), Settings.DEFAULTS);
    return Engine.check(reader.surround(analysis, () -> {}), () -> {}).stream()
        .filter(finding -> finding.code().equals("page.printed-number"))
        .map(finding -> finding.message().in(Language.EN))
        .toList();
  }

  private static DmfDocument read(Path file) throws IOException {
    return DmfDocument.inPackage(SourceFile.decode(Files.readAllBytes(file)), file);
  }
}
