package org.dmftools.lsp.host;

import java.io.InputStream;
import java.io.OutputStream;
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

/** Connects our own server to an editor. */
public final class StreamServer {
  private StreamServer() {}

  /** Serves until the input ends. */
  public static void serve(InputStream in, OutputStream out) {
    // Wired here because LSP4J's launcher hides a request's cancellation from a plain endpoint.
    Map<String, JsonRpcMethod> methods =
        new HashMap<>(ServiceEndpoints.getSupportedMethods(XMLLanguageClientAPI.class));
    methods.putAll(ServiceEndpoints.getSupportedMethods(XMLLanguageServer.class));
    MessageJsonHandler json = new MessageJsonHandler(methods);
    OwnServer server = new OwnServer();
    RemoteEndpoint remote =
        new RemoteEndpoint(
            new StreamMessageConsumer(out, json),
            new ProtocolGate(new Dispatcher(server), server::exit));
    json.setMethodProvider(remote);
    server.setClient(ServiceEndpoints.toServiceObject(remote, XMLLanguageClientAPI.class));
    try (StreamMessageProducer messages = new StreamMessageProducer(in, json, remote)) {
      messages.listen(remote);
    }
  }
}
