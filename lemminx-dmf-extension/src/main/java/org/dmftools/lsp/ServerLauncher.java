package org.dmftools.lsp;

import java.io.PrintStream;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.lemminx.XMLLanguageServer;
import org.eclipse.lemminx.customservice.XMLLanguageClientAPI;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;

/** Runs LemMinX, which finds the extension through its service loader. */
public final class ServerLauncher {
  private ServerLauncher() {}

  /** Serves standard input and output until the client goes away. */
  public static void serve() {
    PrintStream protocol = System.out;
    // Anything else that a library prints would corrupt the protocol.
    System.setOut(System.err);
    ServerWarmUp.start();

    // Wired here because LSP4J's launcher hides a request's cancellation from a plain endpoint.
    Map<String, JsonRpcMethod> methods =
        new HashMap<>(ServiceEndpoints.getSupportedMethods(XMLLanguageClientAPI.class));
    methods.putAll(ServiceEndpoints.getSupportedMethods(XMLLanguageServer.class));
    MessageJsonHandler json = new MessageJsonHandler(methods);
    Host host = new Host();
    RemoteEndpoint remote =
        new RemoteEndpoint(new StreamMessageConsumer(protocol, json), new Dispatcher(host));
    json.setMethodProvider(remote);
    host.setClient(ServiceEndpoints.toServiceObject(remote, XMLLanguageClientAPI.class));
    try (StreamMessageProducer messages = new StreamMessageProducer(System.in, json, remote)) {
      messages.listen(remote);
    }
  }
}
