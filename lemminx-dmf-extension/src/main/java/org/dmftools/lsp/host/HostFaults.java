package org.dmftools.lsp.host;

import com.google.common.base.Throwables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lemminx.XMLLanguageServer;
import org.eclipse.lemminx.services.IXMLNotificationService;
import org.eclipse.lemminx.services.extensions.XMLExtensionsRegistry;
import org.eclipse.lemminx.utils.platform.Platform;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;

/**
 * Tells the user what the host lacks: all that shows at the start in one message, and anything
 * later once. LemMinX itself would only log an extension's failure, and by default has no log.
 */
final class HostFaults {
  private static final Logger LOGGER = Logger.getLogger(HostFaults.class.getName());

  private final XMLExtensionsRegistry registry;
  private final Function<HostReport, String> wording;
  private final Set<String> missing = new LinkedHashSet<>();
  private final Set<HostFeature> lost = EnumSet.noneOf(HostFeature.class);
  private final Set<HostFeature> told = EnumSet.noneOf(HostFeature.class);
  private boolean started;

  HostFaults(XMLExtensionsRegistry registry, Function<HostReport, String> wording) {
    this.registry = registry;
    this.wording = wording;
  }

  /** Runs what a feature needs of the host, and says whether the host had it all. */
  @CanIgnoreReturnValue
  boolean attempt(HostFeature feature, Runnable work) {
    try {
      work.run();
      return true;
    } catch (HostMismatchException | LinkageError e) {
      add(feature, e);
      return false;
    }
  }

  /** From here on, each new loss is told at once. */
  synchronized void announce() {
    started = true;
    IXMLNotificationService user = registry.getNotificationService();
    if (!lost.isEmpty() && user != null) {
      HostReport report = new HostReport(version(), List.copyOf(missing), List.copyOf(lost));
      user.sendNotification(wording.apply(report), MessageType.Error);
    }
    told.addAll(lost);
    lost.clear();
    missing.clear();
  }

  private synchronized void add(HostFeature feature, Throwable failure) {
    if (told.contains(feature)) {
      return;
    }
    log("LemMinX " + version() + " is not as expected for " + feature, failure);
    lost.add(feature);
    missing.add(Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
    if (started) {
      announce();
    }
  }

  private void log(String summary, Throwable failure) {
    LOGGER.log(Level.SEVERE, summary, failure);
    boolean heard = Logger.getLogger("").getHandlers().length > 0;
    if (!heard && registry.getDocumentProvider() instanceof XMLLanguageServer server) {
      String detail = summary + System.lineSeparator() + Throwables.getStackTraceAsString(failure);
      server.getLanguageClient().logMessage(new MessageParams(MessageType.Error, detail));
    }
  }

  static String version() {
    try {
      return Platform.getVersion().getVersionNumber();
    } catch (LinkageError e) {
      LOGGER.log(Level.WARNING, "This LemMinX does not tell its version", e);
      return "?";
    }
  }
}
