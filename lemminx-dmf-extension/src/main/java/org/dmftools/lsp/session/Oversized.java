package org.dmftools.lsp.session;

import java.nio.file.Path;
import java.util.List;
import org.dmftools.catalog.Forecast;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.XmlLimitText;
import org.dmftools.check.Finding;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.standard.Families;
import org.dmftools.store.Packages;
import org.dmftools.xml.SourceFile;
import org.dmftools.xml.Span;
import org.jspecify.annotations.Nullable;

/** Documents beyond {@link SourceFile#MAX_MEGABYTES}, of which only the start is read. */
final class Oversized {
  private static final int LIMIT = SourceFile.MAX_MEGABYTES * 1024 * 1024;
  private static final int HEAD = 64 * 1024;

  private Oversized() {}

  static boolean exceedsLimit(String text) {
    return text.length() > LIMIT;
  }

  static boolean isOurs(String text) {
    return DmfDocument.parse(text.substring(0, Math.min(HEAD, text.length())), null).kind()
        != DocumentKind.FOREIGN;
  }

  /** What the features get in its place: a document that they have nothing to say about. */
  static DmfDocument standIn(String text, @Nullable Path path) {
    return isOurs(text)
        ? Packages.ON_DISK.place(
            DmfDocument.of(SourceFile.ofText(""), path != null ? path : Path.of("unsaved.xml")))
        : DmfDocument.parse("", null);
  }

  static Finding finding() {
    Rule rule = XmlLimitText.rule();
    return new Finding(
        rule,
        rule.severity(),
        Span.at(0),
        XmlLimitText.size(SourceFile.MAX_MEGABYTES).message(),
        Families.primary().clause(rule),
        List.of(),
        Forecast.UNKNOWN);
  }
}
