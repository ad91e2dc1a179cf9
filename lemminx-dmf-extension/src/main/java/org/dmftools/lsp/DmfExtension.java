package org.dmftools.lsp;

import java.util.List;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Surface;
import org.dmftools.lsp.command.Commands;
import org.dmftools.lsp.host.Host;
import org.dmftools.lsp.host.HostFeature;
import org.dmftools.lsp.session.Client;
import org.dmftools.lsp.session.EditorSettings;
import org.dmftools.lsp.session.Session;
import org.dmftools.lsp.session.SessionGuest;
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
    Surface.EDITOR.enter();
    InitializeParams given = params == null ? new InitializeParams() : params;
    EditorSettings initial = EditorSettings.initial(given.getInitializationOptions());
    Host.enter(
        registry,
        report -> HostNotice.of(report).in(language(initial)),
        host -> {
          Session session =
              new Session(
                  host.texts(), new Client(host.client(), given.getCapabilities()), initial);
          started = session;
          if (!host.admit(new SessionGuest(session))) {
            // Only our own server starts its extensions before the handshake is over.
            session.client().watchFiles();
          }
          provide(host, registry, session);
        });
  }

  /**
   * Each participant registers itself, so that this class loads even if a host lacks an interface.
   */
  private static void provide(Host host, XMLExtensionsRegistry registry, Session session) {
    host.shield(session::open);
    host.provide(
        HostFeature.DIAGNOSTICS,
        () -> {
          LiveDiagnostics.register(registry, session);
          Lifecycle.register(registry, session);
        });
    host.provide(
        HostFeature.FIXES,
        () -> {
          QuickFixes.register(registry, session);
          FixAllActions.register(registry, session);
        });
    host.provide(HostFeature.NAVIGATION, () -> Navigation.register(registry, session));
    host.provide(HostFeature.OUTLINE, () -> Symbols.register(registry, session));
    host.provide(HostFeature.LENSES, () -> BookLenses.register(registry, session));
    host.provideCommands(service -> Commands.register(service, session));
    host.provideCompletion(new CompletionItems(session));
    host.provideHover(new Hovers(session));
    host.provideRename(new Renaming(session));
  }

  private Language language(EditorSettings initial) {
    return started == null ? initial.settings().language() : started.languageFor(null);
  }

  @Override
  public void stop(XMLExtensionsRegistry registry) {
    if (started != null) {
      started.stop();
    }
    Surface.COMMAND_LINE.enter();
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
}
