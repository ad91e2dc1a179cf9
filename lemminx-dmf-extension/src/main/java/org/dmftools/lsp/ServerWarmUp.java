package org.dmftools.lsp;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.dmftools.analysis.Analysis;
import org.dmftools.document.DmfDocument;
import org.dmftools.engine.Engine;
import org.dmftools.settings.Settings;

/** Loads the rules and grammars while the editor is still starting. */
final class ServerWarmUp {
  private ServerWarmUp() {}

  static void start() {
    Thread thread =
        new Thread(
            () -> Engine.check(new Analysis(DmfDocument.parse(book(), null), Settings.DEFAULTS)),
            "dmf-warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  /** A scrap with one record of each common kind, so that their tables are read. */
  private static String book() {
    try {
      return Resources.toString(
          Resources.getResource(ServerWarmUp.class, "/dmf/warm-up.xml"), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
