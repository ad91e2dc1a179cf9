package org.dmftools.assembly;

import java.io.IOException;
import java.nio.file.Path;
import org.dmftools.catalog.AssemblyText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.RefusalException;
import org.dmftools.delivery.Failures;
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
    try {
      HtmlReport.save(check, prepared.changes(), file, language);
    } catch (IOException | RefusalException e) {
      throw new RefusalException(AssemblyText.prepareNoReport(file, Failures.explain(e)));
    }
    return file;
  }
}
