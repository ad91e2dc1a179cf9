package org.dmftools.report;

import com.google.common.html.HtmlEscapers;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PlainText;
import org.dmftools.catalog.Severity;

/**
 * Writes HTML. Text and attribute values are always escaped, so what comes from files stays text.
 */
final class Html {
  private final PrintWriter out;
  private final Language language;

  Html(PrintWriter out, Language language) {
    this.out = out;
    this.language = language;
  }

  /** Writes a whole file, which has no scripts and may load nothing. */
  void page(String title, Runnable body) {
    out.printf(
        """
        <!DOCTYPE html>
        <html lang="%s">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <style>%s</style>
        """,
        language.id(), styleSheet());
    element("title", title);
    element("body", () -> element("main", body));
    out.println("</html>");
  }

  private static String styleSheet() {
    try {
      return Resources.toString(
          Resources.getResource(Html.class, "report.css"), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Writes an element around whatever {@code content} writes; attributes come as name, value, name,
   * value.
   */
  void element(String name, Runnable content, String... attributes) {
    out.print("<" + name);
    for (int i = 0; i < attributes.length; i += 2) {
      out.print(
          " "
              + attributes[i]
              + "=\""
              + HtmlEscapers.htmlEscaper().escape(attributes[i + 1])
              + "\"");
    }
    out.print(">");
    content.run();
    out.print("</" + name + ">");
  }

  void element(String name, String text, String... attributes) {
    element(name, () -> text(text), attributes);
  }

  void text(String text) {
    out.print(HtmlEscapers.htmlEscaper().escape(PlainText.of(text, Integer.MAX_VALUE)));
  }

  /** Keeps the file's lines short enough for mail. */
  void newLine() {
    out.println();
  }

  Language language() {
    return language;
  }

  String say(Message message) {
    return message.in(language);
  }

  String say(Severity severity) {
    return say(SeverityNames.of(severity));
  }
}
