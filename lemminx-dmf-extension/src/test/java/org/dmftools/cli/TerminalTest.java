package org.dmftools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TerminalTest {
  private static final String TEXT = "„Příliš“ – žluťoučký… \uD83D\uDCD6";

  private static String shown(Charset console, Consumer<Terminal> printing) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintWriter out = Terminal.writer(bytes, console);
    printing.accept(new Terminal(out, out, console, null));
    out.flush();
    return bytes.toString(console);
  }

  @ParameterizedTest
  @ValueSource(strings = {"IBM852", "IBM437", "windows-1250", "UTF-8"})
  void jsonMeansTheSameInAnyConsole(Charset console) {
    String json = shown(console, terminal -> terminal.json().print(new Gson().toJson(TEXT)));

    assertThat(JsonParser.parseString(json).getAsString()).isEqualTo(TEXT);
  }

  @Test
  void aCzechConsoleShowsItsOwnLettersInMarkup() {
    assertThat(shown(Charset.forName("IBM852"), terminal -> terminal.markup().print(TEXT)))
        .isEqualTo("&#8222;Příliš&#8220; &#8211; žluťoučký&#8230; &#128214;");
  }
}
