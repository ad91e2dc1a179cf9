package org.dmftools.testing;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.cli.Main;

/** The outcome of one {@code dmf} command, run in this process. */
public record Cli(int exitCode, String out, String err) {
  public static Cli run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Cli(exitCode, out.toString(), err.toString());
  }

  /** The findings of every file, of a run with {@code --format json}. */
  public List<JsonObject> findings() {
    return json().getAsJsonArray("files").asList().stream()
        .flatMap(file -> file.getAsJsonObject().getAsJsonArray("findings").asList().stream())
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  public JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }
}
