package org.dmftools.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonPrimitive;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.testing.Editor;

/**
 * From starting the server to its first diagnostics. The messages are made beforehand, so that the
 * editor's own work is not timed and takes no core from the server.
 */
final class StartBenchmark {
  private final byte[] initialize =
      message("\"id\": 1, ", "initialize", "{\"capabilities\": " + Editor.CAPABILITIES + "}");
  private final byte[] initialized = message("", "initialized", "{}");
  private final byte[] open =
      message(
          "",
          "textDocument/didOpen",
          "{\"textDocument\": {\"uri\": %s, \"languageId\": \"xml\", \"version\": 1, \"text\": %s}}"
              .formatted(
                  new JsonPrimitive(Path.of("target", "unsaved", "mets.xml").toUri().toString()),
                  new JsonPrimitive(Typist.book(3000))));

  private StartBenchmark() {}

  static void run(Build release, Build installed) throws Exception {
    StartBenchmark editor = new StartBenchmark();
    List<Benchmark.Measurement> starts =
        Stream.of(
                release.limited("lsp"),
                Build.CHECKOUT.limited("lsp"),
                installed.limited("lsp"),
                Build.CHECKOUT.plainJava("lsp"))
            .<Benchmark.Measurement>map(command -> () -> editor.firstDiagnostics(command))
            .toList();
    double[] millis = Benchmark.inTurn(1, 5, starts);
    Benchmark.againstRelease(
        "Start to first diagnostics, 3,000 pages, `./dmf lsp`", millis[1], millis[0], 0.5);
    Benchmark.againstRelease("The same by the installed archive", millis[2], millis[0], 0.5);
    Benchmark.againstRelease("The same by plain `java -jar`", millis[3], millis[0], 0);
  }

  private double firstDiagnostics(List<String> command) throws Exception {
    long start = System.nanoTime();
    Process server =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    try (OutputStream requests = server.getOutputStream();
        InputStream answers = new BufferedInputStream(server.getInputStream())) {
      requests.write(initialize);
      requests.flush();
      await(answers, "\"capabilities\"");
      requests.write(initialized);
      requests.write(open);
      requests.flush();
      await(answers, "textDocument/publishDiagnostics");
      return (System.nanoTime() - start) / 1e6;
    } finally {
      server.destroyForcibly().waitFor();
    }
  }

  private static byte[] message(String id, String method, String parameters) {
    String json =
        "{\"jsonrpc\": \"2.0\", %s\"method\": \"%s\", \"params\": %s}"
            .formatted(id, method, parameters);
    return ("Content-Length: " + json.getBytes(UTF_8).length + "\r\n\r\n" + json).getBytes(UTF_8);
  }

  /** Reads up to the end of the first message that holds a text. */
  private static void await(InputStream answers, String text) throws IOException {
    String body = "";
    while (!body.contains(text)) {
      StringBuilder header = new StringBuilder();
      while (header.indexOf("\r\n\r\n") < 0) {
        int next = answers.read();
        if (next < 0) {
          throw new EOFException("The server has ended");
        }
        header.append((char) next);
      }
      body =
          new String(
              answers.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", ""))), UTF_8);
    }
  }
}
