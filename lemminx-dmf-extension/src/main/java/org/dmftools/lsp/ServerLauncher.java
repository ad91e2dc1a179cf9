package org.dmftools.lsp;

import java.io.PrintStream;
import org.dmftools.lsp.host.StreamServer;

/** Runs LemMinX, which finds the extension through its service loader. */
public final class ServerLauncher {
  private ServerLauncher() {}

  /** Serves standard input and output until the client goes away. */
  public static void serve() {
    PrintStream protocol = System.out;
    // Anything else that a library prints would corrupt the protocol.
    System.setOut(System.err);
    ServerWarmUp.start();

    StreamServer.serve(System.in, protocol);
  }
}
