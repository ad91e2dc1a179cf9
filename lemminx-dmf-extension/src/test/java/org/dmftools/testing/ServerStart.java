package org.dmftools.testing;

import com.google.gson.JsonParser;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;

/** The command line that starts a server under test, and what it is told first. */
final class ServerStart {
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1";
  private static final String SERVER_JAR = "target/dmf-server.jar";

  private ServerStart() {}

  /** The class path of another LemMinX to run in; empty for our own launcher. */
  static String host() {
    return System.getProperty("lemminx.host", "");
  }

  static String classPath() {
    return host().isEmpty() ? SERVER_JAR : host() + File.pathSeparator + "target/dmf-extension.jar";
  }

  static List<String> command() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return host().isEmpty()
        ? List.of(java, QUICK_START, "-Xmx512m", "-jar", SERVER_JAR, "lsp")
        : List.of(java, QUICK_START, "-cp", classPath(), "org.eclipse.lemminx.XMLServerLauncher");
  }

  static String xmlSettings(String dmfSettings) {
    return "{\"xml\": {\"codeLens\": {\"enabled\": true}, \"dmf\": " + dmfSettings + "}}";
  }

  static InitializeParams initializeParams(String dmfSettings, String clientCapabilities) {
    InitializeParams params = new InitializeParams();
    params.setCapabilities(
        new MessageJsonHandler(Map.of())
            .getGson()
            .fromJson(clientCapabilities, ClientCapabilities.class));
    params.setInitializationOptions(
        JsonParser.parseString("{\"settings\": " + xmlSettings(dmfSettings) + "}"));
    return params;
  }
}
