package org.dmftools.lsp.host;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lemminx.XMLLanguageServer;
import org.eclipse.lemminx.dom.DOMDocument;
import org.eclipse.lemminx.services.extensions.XMLExtensionsRegistry;
import org.eclipse.lemminx.services.extensions.commands.IXMLCommandService;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/**
 * The LemMinX that has loaded the extension: our own server or any other. Whatever goes beyond
 * LemMinX's stable participants is done in this package, and is verified when the host starts.
 */
public final class Host {
  private final XMLExtensionsRegistry registry;
  private final HostFaults faults;
  private final XMLLanguageServer server;
  private final HostTexts texts;
  private @Nullable Shield shield;
  private boolean allStarted;

  private Host(XMLExtensionsRegistry registry, HostFaults faults) {
    if (!(registry.getDocumentProvider() instanceof XMLLanguageServer provider)) {
      throw new HostMismatchException("XMLLanguageServer");
    }
    this.registry = registry;
    this.faults = faults;
    server = provider;
    texts = new HostTexts(provider, faults);
  }

  /**
   * Sets an extension up, as far as the host allows.
   *
   * @param wording puts what the host lacks into the one message that the user gets
   */
  public static void enter(
      XMLExtensionsRegistry registry, Function<HostReport, String> wording, Consumer<Host> setUp) {
    HostFaults faults = new HostFaults(registry, wording);
    boolean entered =
        faults.attempt(
            HostFeature.EVERYTHING,
            () -> {
              Host host = new Host(registry, faults);
              setUp.accept(host);
              host.awaitOtherExtensions();
            });
    if (!entered) {
      faults.announce();
    }
  }

  /** What the extension read of the whole text, if a DOM is only of an excerpt of it. */
  public static Optional<ParsedText> wholeBehind(DOMDocument dom) {
    return dom.getTextDocument() instanceof CursorExcerpt excerpt
        ? Optional.of(excerpt.parsed())
        : Optional.empty();
  }

  public LanguageClient client() {
    return server.getLanguageClient();
  }

  public HostTexts texts() {
    return texts;
  }

  /** Lets the guest take part in our own server's work; false in any other. */
  public boolean admit(Guest guest) {
    if (server instanceof OwnServer own) {
      own.admit(guest, texts);
      return true;
    }
    return false;
  }

  /** Registers one feature. If the host lacks what that takes, the others still work. */
  public void provide(HostFeature feature, Runnable registration) {
    faults.attempt(feature, registration);
  }

  public void provideCommands(Consumer<IXMLCommandService> registration) {
    provide(
        HostFeature.COMMANDS,
        () -> {
          if (registry.getCommandService() == null) {
            throw new HostMismatchException("IXMLCommandService");
          }
          registration.accept(registry.getCommandService());
        });
  }

  public void provideCompletion(CompletionSource source) {
    provide(HostFeature.COMPLETION, () -> CompletionBridge.register(registry, source, faults));
  }

  public void provideHover(HoverSource source) {
    provide(HostFeature.HOVER, () -> HoverBridge.register(registry, source));
  }

  public void provideRename(RenameSource source) {
    if (server instanceof OwnServer own) {
      own.renameWith(source);
    }
    provide(HostFeature.RENAME, () -> RenameBridge.register(registry, source, this::showError));
  }

  /** Keeps the claimed documents from LemMinX's grammars. */
  public synchronized void shield(Function<DOMDocument, ParsedText> reader) {
    provide(
        HostFeature.SHIELD,
        () -> {
          Shield raised = new Shield(registry, reader);
          raised.cover();
          shield = raised;
        });
  }

  private void showError(String message) {
    client().showMessage(new MessageParams(MessageType.Error, message));
  }

  /** The first validation stands in, should the host never end its registration of commands. */
  private void awaitOtherExtensions() {
    if (registry.getCommandService() != null) {
      registry.setCommandService(
          new CommandRegistration(registry.getCommandService(), this::finishStart));
    }
    registry.registerDiagnosticsParticipant(
        (dom, diagnostics, settings, cancellation) -> finishStart());
  }

  private synchronized void finishStart() {
    if (!allStarted) {
      allStarted = true;
      Shield raised = shield;
      if (raised != null) {
        provide(HostFeature.SHIELD, raised::complete);
      }
      faults.announce();
    }
  }
}
