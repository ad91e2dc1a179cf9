package org.dmftools.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import org.eclipse.lemminx.XMLLanguageServer;
import org.eclipse.lemminx.commons.TextDocument;
import org.eclipse.lemminx.customservice.XMLLanguageClientAPI;
import org.eclipse.lemminx.dom.DOMParser;
import org.eclipse.lemminx.extensions.contentmodel.participants.ContentModelHoverParticipant;
import org.eclipse.lemminx.extensions.xinclude.XIncludePlugin;
import org.eclipse.lemminx.services.IXMLDocumentProvider;
import org.eclipse.lemminx.services.XMLLanguageService;
import org.eclipse.lemminx.services.extensions.IHoverParticipant;
import org.eclipse.lemminx.services.extensions.ISymbolsProviderParticipant;
import org.eclipse.lemminx.services.extensions.IXMLExtension;
import org.eclipse.lemminx.services.extensions.commands.IXMLCommandService;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each stand-in is LemMinX with one part changed, and loads the extension as LemMinX does. */
class UnexpectedHostTest {
  private final List<String> shown = new CopyOnWriteArrayList<>();
  private final List<String> logged = new CopyOnWriteArrayList<>();
  private final XMLLanguageServer server = new XMLLanguageServer();
  private final Logger root = Logger.getLogger("");
  private final Handler[] handlers = root.getHandlers();
  private XMLLanguageService host;

  /** As LemMinX does, unless its settings name a log. */
  @BeforeEach
  void removeTheLog() {
    Arrays.stream(handlers).forEach(root::removeHandler);
  }

  @AfterEach
  void stop() {
    host.dispose();
    Arrays.stream(handlers).forEach(root::addHandler);
  }

  @Test
  void theHostThatWeKnowRaisesNoAlarm() {
    start(new XMLLanguageService(), "en");
    assertThat(validate()).extracting(Diagnostic::getSource).containsOnly("dmf");
    assertThat(shown).isEmpty();
    assertThat(logged).isEmpty();
  }

  @Test
  void whatIsMissingIsNamedInOneMessageAndTheRestWorks() {
    start(new WithoutHoverAndSymbols(), "en");
    assertThat(validate()).extracting(Diagnostic::getSource).containsOnly("dmf");
    assertThat(shown)
        .containsExactly(
            "Use LemMinX 0.24 to 0.31, or DMF Tools' own server."
                + " DMF Tools did not find these parts in LemMinX 0.24.0: registerSymbolsProviderParticipant, registerHoverParticipant."
                + " So this does not work: hover, the outline."
                + " The server's log has the details.");
    assertThat(logged)
        .hasSize(2)
        .anySatisfy(
            detail -> assertThat(detail).contains("0.24.0", "HOVER", "takes no hovers", "\tat "));
  }

  @Test
  void theMessageIsCzechByDefault() {
    start(new WithoutHoverAndSymbols(), null);
    assertThat(shown)
        .singleElement()
        .asString()
        .contains("LemMinX 0.24.0", "Proto nefunguje: nápověda pod ukazatelem myši, osnova.");
  }

  @Test
  void aLogOfTheUsersGetsTheDetailInPlaceOfTheEditor() {
    List<LogRecord> records = new ArrayList<>();
    Handler log =
        new StreamHandler() {
          @Override
          public synchronized void publish(LogRecord record) {
            records.add(record);
          }
        };
    root.addHandler(log);
    try {
      start(new WithoutHoverAndSymbols(), "en");
    } finally {
      root.removeHandler(log);
    }
    assertThat(records)
        .extracting(LogRecord::getThrown)
        .anySatisfy(failure -> assertThat(failure).hasRootCauseMessage("takes no hovers"));
    assertThat(logged).isEmpty();
  }

  @Test
  void participantsThatAreKeptElsewhereAreNotShielded() {
    start(
        new XMLLanguageService() {
          @Override
          public Collection<IHoverParticipant> getHoverParticipants() {
            return List.of(new ContentModelHoverParticipant());
          }
        },
        "en");
    assertThat(shown)
        .singleElement()
        .asString()
        .contains("getHoverParticipants", "the shielding of DMF files");
  }

  @Test
  void aReaderOfGrammarsThatIsNotFoundIsNotShielded() {
    start(
        new XMLLanguageService() {
          @Override
          public Collection<IXMLExtension> getExtensions() {
            return super.getExtensions().stream()
                .filter(extension -> !(extension instanceof XIncludePlugin))
                .toList();
          }
        },
        "en");
    assertThat(shown)
        .singleElement()
        .asString()
        .contains("extensions.xinclude", "the shielding of DMF files");
  }

  @Test
  void withoutTheEndOfCommandRegistrationTheFirstValidationTells() {
    start(
        new XMLLanguageService() {
          @Override
          public void setCommandService(IXMLCommandService service) {}
        },
        "en");
    validate();
    validate();
    assertThat(shown)
        .singleElement()
        .asString()
        .contains("IXMLCommandService", "does not work: commands.");
  }

  @Test
  @SuppressWarnings("UnnecessaryMethodReference") // It hides that the provider is the server.
  void anotherKindOfServerGetsNothing() {
    start(
        new XMLLanguageService() {
          @Override
          public void setDocumentProvider(IXMLDocumentProvider provider) {
            super.setDocumentProvider(provider::getDocument);
          }
        },
        "en");
    assertThat(shown)
        .singleElement()
        .asString()
        .contains("XMLLanguageServer", "neither checked nor shielded");
  }

  /** Refuses our participants of two kinds, as a host without those methods would. */
  public static final class WithoutHoverAndSymbols extends XMLLanguageService {
    @Override
    public void registerHoverParticipant(IHoverParticipant participant) {
      if (Proxy.isProxyClass(participant.getClass())) {
        throw new UnsupportedOperationException("takes no hovers");
      }
      super.registerHoverParticipant(participant);
    }

    @Override
    public void registerSymbolsProviderParticipant(ISymbolsProviderParticipant participant) {
      if (participant instanceof Symbols) {
        throw new NoSuchMethodError("registerSymbolsProviderParticipant");
      }
      super.registerSymbolsProviderParticipant(participant);
    }
  }

  private void start(XMLLanguageService standIn, String language) {
    host = standIn;
    server.setClient(ServiceEndpoints.toServiceObject(new Recorder(), XMLLanguageClientAPI.class));
    server.getCapabilityManager().setClientCapabilities(new ClientCapabilities(), null);
    InitializeParams params = new InitializeParams();
    params.setInitializationOptions(
        JsonParser.parseString("{settings: {xml: {dmf: {language: %s}}}}".formatted(language)));
    host.setDocumentProvider(server);
    host.setNotificationService(server);
    host.setValidationService(server);
    host.setCommandService((IXMLCommandService) server.getWorkspaceService());
    host.initializeParams(params);
    host.initializeIfNeeded();
  }

  private List<Diagnostic> validate() {
    TextDocument text =
        new TextDocument(
            "<mets xmlns='http://www.loc.gov/METS/' TYPE='Monograph'/>", "untitled:mets.xml");
    return host.doDiagnostics(
        DOMParser.getInstance().parse(text, host.getResolverExtensionManager(), true, () -> {}),
        null,
        Map.of(),
        () -> {});
  }

  private final class Recorder implements Endpoint {
    @Override
    public CompletableFuture<?> request(String method, Object parameter) {
      return CompletableFuture.completedFuture(null);
    }

    @Override
    public void notify(String method, Object parameter) {
      if (parameter instanceof MessageParams message) {
        (method.equals("window/showMessage") ? shown : logged).add(message.getMessage());
      }
    }
  }
}
