package org.dmftools.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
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

  /** What {@code dmf check} says, in English, of the numbers in the OCR. */
  public List<String> objections() {
    return Cli.run("check", "--format", "json", "--lang", "en", folder).findings().stream()
        .filter(finding -> finding.get("rule").getAsString().equals("page.printed-number"))
        .map(finding -> finding.get("message").getAsString())
        .toList();
  }
}
