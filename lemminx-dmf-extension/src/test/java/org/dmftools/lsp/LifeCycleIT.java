package org.dmftools.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import org.dmftools.testing.Editor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Speaks the protocol by hand, since a client library would keep its order, and hide a null. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LifeCycleIT {
  private static final String INITIALIZE = "{\"processId\": null, \"capabilities\": {}}";
  private static final String SYMBOLS = "{\"textDocument\": {\"uri\": \"untitled:a\"}}";
  private static final String OPEN =
      "{\"textDocument\": {\"uri\": \"untitled:a\", \"languageId\": \"xml\", \"version\": 1, \"text\": \"<a/>\"}}";

  private Process server;
  private int lastId;

  @BeforeEach
  void start() throws IOException {
    assumeTrue(Editor.usesOurLauncher());
    server =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Editor.serverClassPath(),
                "lsp",
                "--stdio")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
  }

  @AfterEach
  void stop() {
    if (server != null) {
      server.destroyForcibly();
    }
  }

  @Test
  void messagesCountOnlyBetweenInitializeAndShutdown() throws Exception {
    assertThat(errorOf("textDocument/documentSymbol", SYMBOLS)).isEqualTo(-32002);
    assertThat(errorOf("shutdown", "null")).isEqualTo(-32002);
    tell("textDocument/didOpen", OPEN);

    assertThat(ask("initialize", INITIALIZE).has("result")).isTrue();
    tell("initialized", "{}");
    assertThat(errorOf("initialize", INITIALIZE)).isEqualTo(-32600);
    assertThat(ask("textDocument/documentSymbol", SYMBOLS).toString()).doesNotContain("\"name\"");
    tell("textDocument/didOpen", OPEN);
    assertThat(ask("textDocument/documentSymbol", SYMBOLS).toString()).contains("\"name\":\"a\"");

    assertThat(ask("shutdown", "null").get("result").isJsonNull()).isTrue();
    tell("textDocument/didOpen", OPEN.replace("untitled:a", "untitled:late"));
    assertThat(errorOf("textDocument/documentSymbol", SYMBOLS)).isEqualTo(-32600);
    assertThat(errorOf("shutdown", "null")).isEqualTo(-32600);
    tell("exit", "null");
    assertThat(new String(server.getInputStream().readAllBytes(), UTF_8))
        .doesNotContain("untitled:late");
    assertThat(server.waitFor()).isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void exitWithoutShutdownIsAFailure(boolean initialized) throws Exception {
    if (initialized) {
      ask("initialize", INITIALIZE);
    }
    tell("exit", "null");

    assertThat(server.waitFor()).isEqualTo(1);
  }

  private int errorOf(String method, String params) throws IOException {
    return ask(method, params).getAsJsonObject("error").get("code").getAsInt();
  }

  private JsonObject ask(String method, String params) throws IOException {
    send("\"id\": " + ++lastId + ", ", method, params);
    JsonObject message;
    do {
      message = receive();
    } while (message.has("method"));
    assertThat(message.get("id").getAsInt()).isEqualTo(lastId);
    return message;
  }

  private void tell(String method, String params) throws IOException {
    send("", method, params);
  }

  private void send(String id, String method, String params) throws IOException {
    String body =
        "{\"jsonrpc\": \"2.0\", %s\"method\": \"%s\", \"params\": %s}"
            .formatted(id, method, params);
    server
        .getOutputStream()
        .write(("Content-Length: " + body.length() + "\r\n\r\n" + body).getBytes(UTF_8));
    server.getOutputStream().flush();
  }

  private JsonObject receive() throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int next = server.getInputStream().read();
      assertThat(next).as("the server's output").isNotNegative();
      header.append((char) next);
    }
    int length = Integer.parseInt(header.toString().replaceAll("\\D", ""));
    return JsonParser.parseString(new String(server.getInputStream().readNBytes(length), UTF_8))
        .getAsJsonObject();
  }
}
