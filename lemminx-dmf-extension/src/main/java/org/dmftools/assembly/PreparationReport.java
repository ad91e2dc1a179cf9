package org.dmftools.assembly;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import org.dmftools.catalog.AssemblyText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.RefusalException;
import org.dmftools.delivery.Failures;
import org.dmftools.disk.AtomicFile;
import org.dmftools.pack.PackageRoot;
import org.dmftools.report.HtmlReport;
import org.dmftools.report.RunReport;

/**
 * The HTML report of a preparation. It lies beside the package, where the validator does not look.
 */
public final class PreparationReport {
  private static final String ENDING = ".dmf-report.html";

  private PreparationReport() {}

  /** Replaces the package's last report, and returns the file. */
  public static Path write(Preparation.Prepared prepared, RunReport check, Language language) {
    PackageRoot root = prepared.reader().root();
    Path file = root.folder().toAbsolutePath().normalize().resolveSibling(root.name() + ENDING);
    StringWriter html = new StringWriter();
    HtmlReport.write(
        check,
        prepared.changes(),
        LocalDate.now(ZoneId.systemDefault()),
        new PrintWriter(html),
        language);
    try {
      AtomicFile.write(file, html.toString().getBytes(UTF_8), () -> true);
    } catch (IOException | RefusalException e) {
      throw new RefusalException(AssemblyText.prepareNoReport(file, Failures.explain(e)));
    }
    return file;
  }
}
