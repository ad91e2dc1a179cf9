package org.dmftools.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.dmftools.xml.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * Writes to a console that is not in UTF-8, such as code page 852 on Czech Windows. A character
 * that the console lacks becomes its nearest plain form rather than a question mark.
 */
final class ConsoleWriter extends Writer {
  private static final String TYPOGRAPHIC = "„“”‚‘’–—\u00A0";
  private static final String PLAIN = "\"\"\"'''-- ";

  private final Writer target;
  private final CharsetEncoder console;

  ConsoleWriter(OutputStream stream, Charset charset) {
    target = new OutputStreamWriter(stream, charset);
    console = charset.newEncoder();
  }

  /**
   * The encoding for text on {@code stdout} or {@code stderr}: the console's, or UTF-8 when the
   * stream is redirected.
   *
   * @param interactive whether Java knows the process to be on a terminal
   */
  static Charset charsetOf(
      String stream, UnaryOperator<@Nullable String> properties, boolean interactive) {
    // Java 17 names an encoding only for a terminal; later ones always, the native one if
    // redirected.
    String name = properties.apply("sun." + stream + ".encoding");
    String later = properties.apply(stream + ".encoding");
    if (name == null
        && (interactive || !Objects.equals(later, properties.apply("native.encoding")))) {
      name = later;
    }
    // ASCII means that no locale is set, and the terminal is then all but surely in UTF-8.
    return SourceFile.charsetNamed(name)
        .filter(charset -> !charset.equals(StandardCharsets.US_ASCII))
        .orElse(StandardCharsets.UTF_8);
  }

  @Override
  public void write(char[] characters, int offset, int length) throws IOException {
    for (int i = offset; i < offset + length; i++) {
      char c = characters[i];
      if (c < 0x80 || Character.isSurrogate(c) || console.canEncode(c)) {
        target.write(c);
      } else {
        target.write(plain(c));
      }
    }
  }

  static String plain(char c) {
    int known = TYPOGRAPHIC.indexOf(c);
    return known >= 0
        ? PLAIN.substring(known, known + 1)
        : Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
  }

  @Override
  public void flush() throws IOException {
    target.flush();
  }

  @Override
  public void close() throws IOException {
    target.close();
  }
}
