package org.dmftools.rule.pack;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.dmftools.catalog.PackageTextEncodingText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.pack.Damage;
import org.dmftools.xml.SourceFile;
import org.dmftools.xml.Span;

/** The OCR text of a page is in UTF-8 (DMF 7.8). */
public final class PackageTextEncoding implements Check {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.OCR_TEXT);
  }

  @Override
  public void run(CheckContext context) {
    SourceFile source = context.document().source();
    // UTF-16 without a byte order mark shows as zero bytes.
    int bad = source.undecodable() >= 0 ? source.undecodable() : source.text().indexOf('\0');
    Span first = new Span(Math.max(0, bad), Math.max(0, bad) + 1);
    Optional<Damage> damage = Damage.ofText(source).filter(kind -> kind != Damage.EMPTY);
    if (damage.isPresent()) {
      context.report(first, PackageTextEncodingText.damaged(damage.get().describe()));
    } else if (!source.charset().equals(StandardCharsets.UTF_8)) {
      context.report(Span.at(0), PackageTextEncodingText.other(source.charset().name()));
    } else if (bad >= 0) {
      context.report(first, PackageTextEncodingText.undecodable());
    }
  }
}
