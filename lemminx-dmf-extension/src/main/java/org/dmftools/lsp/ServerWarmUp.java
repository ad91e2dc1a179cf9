package org.dmftools.lsp;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.dmftools.analysis.Analysis;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.IdIndex;
import org.dmftools.engine.Engine;
import org.dmftools.settings.Settings;

/** Loads the rules and has Java compile the checks while the editor is still starting. */
final class ServerWarmUp {
  private static final Pattern OF_EACH_PAGE = Pattern.compile("(?s)<!--each-->(.*?)<!--end-->");

  /** Enough calls for Java to compile what runs once for each page. */
  private static final int PAGES = 200;

  private ServerWarmUp() {}

  static void start() {
    Thread thread =
        new Thread(
            () -> Engine.check(new Analysis(DmfDocument.parse(book(), null), Settings.DEFAULTS)),
            "dmf-warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  private static String book() {
    return OF_EACH_PAGE.matcher(template()).replaceAll(part -> forEachPage(part.group(1)));
  }

  private static String forEachPage(String part) {
    StringBuilder pages = new StringBuilder();
    for (int page = 1; page <= PAGES; page++) {
      pages.append(
          part.replace("####", IdIndex.numbered("", page)).replace("#", Integer.toString(page)));
    }
    return pages.toString();
  }

  private static String template() {
    try {
      return Resources.toString(
          Resources.getResource(ServerWarmUp.class, "/dmf/warm-up.xml"), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
