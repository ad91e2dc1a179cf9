package org.dmftools.rule.xml;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import org.dmftools.catalog.XmlEncodingText;
import org.dmftools.check.CheckContext;
import org.dmftools.xml.SourceFile;
import org.dmftools.xml.Span;

/** The DMF wants UTF-8, and bytes that are what the file says they are. */
public final class XmlEncoding {

  private XmlEncoding() {}

  /** Reports any fault, and says whether the text can be trusted. */
  public static boolean check(CheckContext context) {
    SourceFile source = context.document().source();
    String declared = source.declared();
    String actual = source.charset().name();
    if (source.undecodable() >= 0) {
      context.report(
          new Span(source.undecodable(), source.undecodable() + 1),
          XmlEncodingText.undecodable(actual));
      return false;
    }
    Optional<Charset> named = SourceFile.charsetNamed(declared);
    if (declared != null && named.isEmpty()) {
      context.report(source.declarationSpan(), XmlEncodingText.unknown(declared));
    } else if (declared != null && !actual.startsWith(named.orElseThrow().name())) {
      context.report(source.declarationSpan(), XmlEncodingText.contradicted(declared, actual));
    } else if (!source.charset().equals(StandardCharsets.UTF_8)) {
      context.report(
          source.declarationSpan(),
          XmlEncodingText.notUtf8(Objects.requireNonNullElse(declared, actual)));
    }
    return true;
  }
}
