package org.dmftools.check.pack;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.dmftools.catalog.PackageTextEncodingText;
import org.dmftools.check.Draft;
import org.dmftools.pack.Damage;
import org.dmftools.xml.SourceFile;
import org.dmftools.xml.Span;

/** The OCR text of a page is in UTF-8 (DMF 7.8). */
public final class OcrTextCheck {
  private OcrTextCheck() {}

  public static List<Draft> run(SourceFile source) {
    Optional<Damage> damage = Damage.ofText(source).filter(kind -> kind != Damage.EMPTY);
    if (damage.isPresent()) {
      int at =
          Math.max(
              0, source.undecodable() >= 0 ? source.undecodable() : source.text().indexOf('\0'));
      return List.of(
          new Draft(
              new Span(at, at + 1), PackageTextEncodingText.damaged(damage.get().describe())));
    }
    if (!source.charset().equals(StandardCharsets.UTF_8)) {
      return List.of(new Draft(Span.at(0), PackageTextEncodingText.other(source.charset().name())));
    }
    // UTF-16 without a byte order mark shows as zero bytes.
    int bad = source.undecodable() >= 0 ? source.undecodable() : source.text().indexOf('\0');
    return bad < 0
        ? List.of()
        : List.of(new Draft(new Span(bad, bad + 1), PackageTextEncodingText.undecodable()));
  }
}
