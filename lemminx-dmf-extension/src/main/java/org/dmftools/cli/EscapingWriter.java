package org.dmftools.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * Writes what a console lacks as an escape of the format. The plain forms of {@link ConsoleWriter}
 * would change the data, and a plain quote would end a string of JSON.
 */
final class EscapingWriter extends Writer {
  private final Writer target;
  private final CharsetEncoder console;
  private final IntFunction<String> escape;
  private char highSurrogate;

  EscapingWriter(Writer target, Charset console, IntFunction<String> escape) {
    this.target = target;
    this.console = console.newEncoder();
    this.escape = escape;
  }

  static String inJson(int character) {
    return Character.toString(character)
        .chars()
        .mapToObj(unit -> String.format("\\u%04x", unit))
        .collect(Collectors.joining());
  }

  static String inMarkup(int character) {
    return "&#" + character + ";";
  }

  @Override
  public void write(char[] characters, int offset, int length) throws IOException {
    for (int i = offset; i < offset + length; i++) {
      char c = characters[i];
      if (Character.isHighSurrogate(c)) {
        highSurrogate = c;
      } else if (Character.isLowSurrogate(c)) {
        target.write(escape.apply(Character.toCodePoint(highSurrogate, c)));
      } else if (c < 0x80 || console.canEncode(c)) {
        target.write(c);
      } else {
        target.write(escape.apply(c));
      }
    }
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
