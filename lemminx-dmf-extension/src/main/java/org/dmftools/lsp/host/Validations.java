package org.dmftools.lsp.host;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lemminx.XMLLanguageServer;
import org.eclipse.lemminx.XMLTextDocumentService;
import org.eclipse.lemminx.commons.ModelTextDocument;
import org.eclipse.lemminx.commons.TextDocument;
import org.eclipse.lemminx.dom.DOMDocument;

/**
 * Validates a document soon after the last request to do so. When a request overtakes a check, it
 * waits longer the longer the text is, as the work would be thrown away and only slow completion.
 */
final class Validations {
  private static final Logger LOGGER = Logger.getLogger(Validations.class.getName());

  /** Long enough for the completion that a keystroke asks for to be answered first. */
  private static final int WAIT_MILLIS = 20;

  private static final int LONGEST_WAIT_MILLIS = 400;
  private static final int CHARACTERS_PER_MILLI = 30_000;

  private final XMLLanguageServer server;
  private final XMLTextDocumentService texts;
  private final HostFaults faults;
  private final Map<String, Future<?>> pending = new ConcurrentHashMap<>();
  private final ScheduledExecutorService workers =
      Executors.newScheduledThreadPool(
          2, new ThreadFactoryBuilder().setDaemon(true).setNameFormat("dmf-validation-%d").build());

  Validations(XMLLanguageServer server, XMLTextDocumentService texts, HostFaults faults) {
    this.server = server;
    this.texts = texts;
    this.faults = faults;
  }

  void schedule(String uri) {
    TextDocument text = texts.getDocument(uri);
    if (text == null) {
      return;
    }
    Future<?> last = pending.get(uri);
    boolean overtakes = last != null && !last.isDone();
    long wait =
        overtakes
            ? Math.min(
                LONGEST_WAIT_MILLIS, WAIT_MILLIS + text.getText().length() / CHARACTERS_PER_MILLI)
            : WAIT_MILLIS;
    Future<?> earlier =
        pending.put(uri, workers.schedule(() -> validate(uri), wait, TimeUnit.MILLISECONDS));
    if (earlier != null) {
      earlier.cancel(false);
    }
  }

  void forget(String uri) {
    pending.remove(uri);
  }

  private void validate(String uri) {
    ModelTextDocument<DOMDocument> text = texts.getDocument(uri);
    if (text == null) {
      return;
    }
    try {
      faults.attempt(HostFeature.DIAGNOSTICS, () -> server.validate(text.getModel()));
    } catch (CancellationException e) {
      LOGGER.log(Level.FINE, "A newer version took over", e);
    } catch (RuntimeException e) {
      LOGGER.log(Level.SEVERE, "Cannot validate " + uri, e);
    }
  }
}
