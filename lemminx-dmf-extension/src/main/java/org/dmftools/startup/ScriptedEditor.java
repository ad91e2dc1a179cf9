package org.dmftools.startup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/** Does to a language server what an editor does in its first minute with a METS. */
public final class ScriptedEditor {
  private static final String LENGTH = "Content-Length:";
  private static final String INITIALIZE =
      """
      {"processId": null, "rootUri": null,
       "initializationOptions": {"settings": {"xml": {"dmf": {}}}},
       "capabilities": {"textDocument": {
         "publishDiagnostics": {"relatedInformation": true, "codeDescriptionSupport": true},
         "hover": {"contentFormat": ["markdown"]},
         "completion": {"completionItem": {"snippetSupport": true}},
         "documentSymbol": {"hierarchicalDocumentSymbolSupport": true}}}}
      """;

  private final InputStream fromServer;
  private final OutputStream toServer;
  private int requests;

  public ScriptedEditor(Process server) {
    fromServer = new BufferedInputStream(server.getInputStream());
    toServer = server.getOutputStream();
  }

  /**
   * Opens the file, asks about it, spoils it and tells the server to exit.
   *
   * @return the first diagnostics, as JSON
   */
  public String edit(Path mets) throws IOException {
    String text = Files.readString(mets);
    JsonPrimitive uri = new JsonPrimitive(mets.toUri().toString());
    request("initialize", INITIALIZE);
    send("initialized", "{}", "");
    send(
        "textDocument/didOpen",
        "{\"textDocument\": {\"uri\": %s, \"languageId\": \"xml\", \"version\": 1, \"text\": %s}}"
            .formatted(uri, new JsonPrimitive(text)),
        "");
    String diagnostics = diagnostics();

    long line = text.lines().takeWhile(each -> !each.contains("<mods:title>")).count();
    int column = Math.max(0, text.lines().skip(line).findFirst().orElse("").indexOf("title"));
    String position = "{\"line\": %s, \"character\": %s}".formatted(line, column);
    String range = "{\"start\": %s, \"end\": %s}".formatted(position, position);
    String place =
        """
        {"textDocument": {"uri": %s}, "position": %s, "range": %s, "context": {"diagnostics": []}}
        """
            .formatted(uri, position, range);
    for (String feature : List.of("documentSymbol", "codeAction", "hover", "completion")) {
      request("textDocument/" + feature, place);
    }
    send(
        "textDocument/didChange",
        """
        {"textDocument": {"uri": %s, "version": 2},
         "contentChanges": [{"range": %s, "rangeLength": 0, "text": "x"}]}
        """
            .formatted(uri, range),
        "");
    diagnostics();
    request("shutdown", "null");
    send("exit", "null", "");
    return diagnostics;
  }

  private String diagnostics() throws IOException {
    JsonPrimitive method = new JsonPrimitive("textDocument/publishDiagnostics");
    return await(message -> method.equals(message.get("method"))).get("params").toString();
  }

  private void request(String method, String parameters) throws IOException {
    JsonPrimitive id = new JsonPrimitive(++requests);
    send(method, parameters, "\"id\": " + id + ", ");
    JsonObject answer = await(message -> !message.has("method") && id.equals(message.get("id")));
    if (answer.has("error")) {
      throw new IOException(method + " failed: " + answer);
    }
  }

  private void send(String method, String parameters, String idMember) throws IOException {
    byte[] body =
        "{\"jsonrpc\": \"2.0\", %s\"method\": \"%s\", \"params\": %s}"
            .formatted(idMember, method, parameters)
            .getBytes(UTF_8);
    toServer.write((LENGTH + " " + body.length + "\r\n\r\n").getBytes(UTF_8));
    toServer.write(body);
    toServer.flush();
  }

  private JsonObject await(Predicate<JsonObject> wanted) throws IOException {
    while (true) {
      int length = 0;
      for (String header = headerLine(); !header.isEmpty(); header = headerLine()) {
        if (!header.startsWith("Content-")) {
          throw new IOException("The server wrote outside the protocol: " + header);
        }
        if (header.startsWith(LENGTH)) {
          length = Integer.parseInt(header.substring(LENGTH.length()).strip());
        }
      }
      JsonObject message =
          JsonParser.parseString(new String(fromServer.readNBytes(length), UTF_8))
              .getAsJsonObject();
      if (wanted.test(message)) {
        return message;
      }
    }
  }

  private String headerLine() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = fromServer.read(); next != '\n'; next = fromServer.read()) {
      if (next < 0) {
        throw new EOFException("The server ended early. " + line);
      }
      line.append((char) next);
    }
    return line.toString().strip();
  }
}
