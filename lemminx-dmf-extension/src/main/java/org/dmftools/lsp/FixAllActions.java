package org.dmftools.lsp;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dmftools.catalog.FixText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.check.Finding;
import org.dmftools.document.DocumentKind;
import org.dmftools.engine.FixAll;
import org.dmftools.lsp.command.FixAllCommand;
import org.dmftools.lsp.command.FixPackageCommand;
import org.dmftools.lsp.session.Diagnostics;
import org.dmftools.lsp.session.OpenDocument;
import org.dmftools.lsp.session.Session;
import org.dmftools.store.Packages;
import org.eclipse.lemminx.services.extensions.XMLExtensionsRegistry;
import org.eclipse.lemminx.services.extensions.codeaction.ICodeActionParticipant;
import org.eclipse.lemminx.services.extensions.codeaction.ICodeActionRequest;
import org.eclipse.lemminx.services.extensions.codeaction.ICodeActionResolverRequest;
import org.eclipse.lemminx.services.extensions.codeaction.ICodeActionResolvesParticipant;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.jspecify.annotations.Nullable;

/**
 * Beside a safe fix that has fellows, offers to apply them all: those of its rule, of the file, or
 * of the package.
 */
record FixAllActions(Session session) implements ICodeActionParticipant {
  private static final String PARTICIPANT = "dmf.fixAll";

  static void register(XMLExtensionsRegistry registry, Session session) {
    registry.registerCodeActionParticipant(new FixAllActions(session));
  }

  @Override
  public void doCodeAction(
      ICodeActionRequest request, List<CodeAction> actions, CancelChecker cancellation) {
    Diagnostic diagnostic = request.getDiagnostic();
    if (!Diagnostics.isOurs(diagnostic)
        || !session.client().abilities().takesCodeActionLiterals()) {
      return;
    }
    OpenDocument document = session.open(request.getDocument());
    String rule = diagnostic.getCode().getLeft();
    List<Finding> safe =
        document.findings(cancellation::checkCanceled).stream()
            .filter(finding -> finding.safeFix().isPresent())
            .toList();
    long ofRule = safe.stream().filter(finding -> finding.code().equals(rule)).count();
    if (ofRule > 1) {
      offer(document.say(FixText.allOfRule(rule, ofRule)), rule, document, actions);
    }
    if (ofRule > 0 && safe.size() > ofRule) {
      offer(document.say(FixText.all()), "", document, actions);
    }
    DocumentKind kind = document.analysis().kind();
    if (ofRule > 0
        && (kind == DocumentKind.ALTO || kind == DocumentKind.PAGE_METS)
        && isInPackage(document)) {
      offerForPackage(rule, document, actions);
    }
  }

  private static boolean isInPackage(OpenDocument document) {
    Path path = document.analysis().document().path();
    return path != null && Packages.ON_DISK.around(path).isPresent();
  }

  /** The program that wrote this page's file has written the others too. */
  private static void offerForPackage(
      String rule, OpenDocument document, List<CodeAction> actions) {
    String title = document.say(FixText.allInPackage(rule));
    if (actions.stream().noneMatch(action -> action.getTitle().equals(title))) {
      CodeAction action = new CodeAction(title);
      action.setKind(CodeActionKind.QuickFix);
      action.setCommand(
          new Command(
              title, FixPackageCommand.ID, List.of(Map.of("uri", document.uri(), "rule", rule))));
      actions.add(action);
    }
  }

  private void offer(String title, String rule, OpenDocument document, List<CodeAction> actions) {
    if (actions.stream().anyMatch(action -> action.getTitle().equals(title))) {
      return;
    }
    JsonObject argument = new JsonObject();
    argument.addProperty("uri", document.uri());
    argument.addProperty("rule", rule);
    CodeAction action = new CodeAction(title);
    // A quick-fix must carry its edit unless the editor resolves it, and this one takes too long
    // for that.
    if (session.client().abilities().resolvesEdits()) {
      argument.addProperty("participantId", PARTICIPANT);
      action.setKind(CodeActionKind.QuickFix);
      action.setData(argument);
    } else {
      action.setKind("source.fixAll.dmf");
      action.setCommand(new Command(title, FixAllCommand.ID, List.of(argument)));
    }
    actions.add(action);
  }

  @Override
  public @Nullable ICodeActionResolvesParticipant getResolveCodeActionParticipant(String id) {
    return PARTICIPANT.equals(id) ? this::resolve : null;
  }

  private CodeAction resolve(ICodeActionResolverRequest request, CancelChecker cancellation) {
    OpenDocument document = session.open(request.getDocument());
    String rule = request.getDataProperty("rule");
    CodeAction action = request.getUnresolved();
    try {
      FixAll result =
          FixAll.of(
              document.toCheck(cancellation::checkCanceled),
              finding -> rule.isEmpty() || finding.code().equals(rule),
              cancellation::checkCanceled);
      action.setEdit(document.workspaceEdit(result.edits()));
    } catch (RefusalException e) {
      session.client().show(MessageType.Warning, document.say(e.reason()));
    }
    return action;
  }
}
