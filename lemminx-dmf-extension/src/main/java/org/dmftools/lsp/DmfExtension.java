package org.dmftools.lsp;

import java.util.List;
import org.dmftools.lsp.command.Commands;
import org.eclipse.lemminx.XMLLanguageServer;
import org.eclipse.lemminx.services.extensions.IXMLExtension;
import org.eclipse.lemminx.services.extensions.XMLExtensionsRegistry;
import org.eclipse.lemminx.services.extensions.save.ISaveContext;
import org.eclipse.lsp4j.InitializeParams;
import org.jspecify.annotations.Nullable;

/** The entry point that LemMinX loads. */
public final class DmfExtension implements IXMLExtension {
  private @Nullable Session started;

  @Override
  public void start(@Nullable InitializeParams params, XMLExtensionsRegistry registry) {
    if (!(registry.getDocumentProvider() instanceof XMLLanguageServer host)) {
      return;
    }
    Session session = newSession(host, params == null ? new InitializeParams() : params);
    started = session;
    registry.registerComponent(session);
    new Shield(session).install(registry);
    Navigation navigation = new Navigation(session);
    registry.registerDefinitionParticipant(navigation);
    registry.registerReferenceParticipant(navigation);
    registry.registerDocumentLinkParticipant(navigation);
    registry.registerSymbolsProviderParticipant(new Symbols(session));
    new Renaming(session).register(registry);
    Commands.register(registry.getCommandService(), session);
    registry.registerDocumentLifecycleParticipant(new Lifecycle(session));
    registry.registerDiagnosticsParticipant(new Diagnostics(session));
    registry.registerCodeLensParticipant(new BookLenses(session));
    registry.registerCodeActionParticipant(new QuickFixes(session));
    registry.registerCodeActionParticipant(new FixAllActions(session));
    registry.registerCompletionParticipant(new CompletionParticipant(session));
    new HoverParticipant(session).register(registry);
  }

  @Override
  public void stop(XMLExtensionsRegistry registry) {
    if (started != null) {
      started.packages().stop();
      started.checked().stop();
      started.forgetAll();
    }
  }

  @Override
  public void doSave(ISaveContext context) {
    if (started == null) {
      return;
    }
    if (context.getType() != ISaveContext.SaveContextType.SETTINGS) {
      started.filesChanged(List.of(context.getUri()));
    } else if (context.getSettings() != null) {
      started.configure(context.getSettings());
    }
  }

  private static Session newSession(XMLLanguageServer host, InitializeParams params) {
    Client client = new Client(host.getLanguageClient(), params.getCapabilities());
    if (!(host instanceof Host)) {
      // Plain LemMinX starts its extensions after the handshake; our launcher does so during it.
      client.watchFiles();
    }
    Object xml =
        EditorSettings.member(
            EditorSettings.member(params.getInitializationOptions(), "settings"), "xml");
    return new Session(host, client, EditorSettings.in(xml).orElse(EditorSettings.DEFAULTS));
  }
}
