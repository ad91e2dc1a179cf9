package org.dmftools.lsp.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lemminx.dom.DOMDocument;
import org.eclipse.lemminx.services.extensions.IPositionRequest;
import org.eclipse.lemminx.services.extensions.ISharedSettingsRequest;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** Stand-ins for registries whose interfaces are not those that we compile against. */
public class BridgesTest {
  private static final RenameSource RENAMES =
      new RenameSource() {
        @Override
        public Optional<PrepareRenameResult> prepare(DOMDocument dom, Position position) {
          return Optional.empty();
        }

        @Override
        public Optional<TextDocumentEdit> rename(
            DOMDocument dom, Position position, String newName) {
          return Optional.of(
              new TextDocumentEdit(
                  new VersionedTextDocumentIdentifier("a.xml", 1),
                  List.of(new TextEdit(new Range(), newName))));
        }
      };

  public interface Request extends IPositionRequest, ISharedSettingsRequest {
    String getNewText();
  }

  public interface Response {
    void addTextDocumentEdit(TextDocumentEdit edit);
  }

  public interface Hovering {
    Hover onTag(Request request, CancelChecker cancellation);
  }

  public interface Preparing {
    Either<Range, PrepareRenameResult> prepareRename(Request request, CancelChecker cancellation);
  }

  public interface RenamingIntoResponse extends Preparing {
    void doRename(Request request, Response response, CancelChecker cancellation);
  }

  /** Has the shapes of LemMinX 0.31. */
  public static final class Later {
    private Hovering hovers;
    private RenamingIntoResponse renames;

    public void registerHoverParticipant(Hovering participant) {
      hovers = participant;
    }

    public void registerRenameParticipant(RenamingIntoResponse participant) {
      renames = participant;
    }
  }

  public interface HoveringInText {
    String onTag(Request request);
  }

  public interface RenamingIntoMap extends Preparing {
    void doRename(Request request, Map<String, String> response);
  }

  public static final class Unknown {
    private final List<Object> participants = new ArrayList<>();

    public void registerHoverParticipant(HoveringInText participant) {
      participants.add(participant);
    }

    public void registerRenameParticipant(RenamingIntoMap participant) {
      participants.add(participant);
    }
  }

  private final Request request =
      (Request)
          Proxy.newProxyInstance(
              getClass().getClassLoader(),
              new Class<?>[] {Request.class},
              (proxy, method, arguments) -> method.getName().equals("getNewText") ? "NEW" : null);

  @Test
  void theInterfacesOfALaterLemminxAreServed() {
    Later registry = new Later();
    Hover hover = new Hover();
    HoverBridge.register(registry, (position, client) -> Optional.of(hover));
    RenameBridge.register(registry, RENAMES, Assertions::fail);

    assertThat(registry.hovers.onTag(request, () -> {})).isSameAs(hover);
    List<TextEdit> edits = new ArrayList<>();
    registry.renames.doRename(request, edit -> edits.addAll(edit.getEdits()), () -> {});
    assertThat(edits).extracting(TextEdit::getNewText).containsExactly("NEW");
  }

  @Test
  void anUnknownInterfaceIsRefusedAtTheStartByName() {
    Unknown registry = new Unknown();
    assertThatThrownBy(() -> HoverBridge.register(registry, (position, client) -> Optional.empty()))
        .isInstanceOf(HostMismatchException.class)
        .hasMessage("Hover HoveringInText.onTag(IPositionRequest)");
    assertThatThrownBy(() -> RenameBridge.register(registry, RENAMES, Assertions::fail))
        .isInstanceOf(HostMismatchException.class)
        .hasMessage("Map.addTextDocumentEdit");
    assertThat(registry.participants).isEmpty();
  }

  @Test
  void aRegistryWithoutTheMethodIsRefused() {
    assertThatThrownBy(() -> RenameBridge.register(new Object(), RENAMES, Assertions::fail))
        .isInstanceOf(HostMismatchException.class)
        .hasMessage("registerRenameParticipant");
  }
}
