package org.dmftools.lsp;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.IntStream;
import org.dmftools.catalog.RefusalException;
import org.dmftools.check.Finding;
import org.dmftools.check.Fix;
import org.dmftools.lsp.session.Diagnostics;
import org.dmftools.lsp.session.FixAddress;
import org.dmftools.lsp.session.OpenDocument;
import org.dmftools.lsp.session.Session;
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
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Offers the fixes of the finding behind a diagnostic, which it knows by place and code. */
record QuickFixes(Session session) implements ICodeActionParticipant {
  static void register(XMLExtensionsRegistry registry, Session session) {
    registry.registerCodeActionParticipant(new QuickFixes(session));
  }

  @Override
  public void doCodeAction(
      ICodeActionRequest request, List<CodeAction> actions, CancelChecker cancellation) {
    Diagnostic diagnostic = request.getDiagnostic();
    if (!Diagnostics.isOurs(diagnostic)) {
      return;
    }
    OpenDocument document = session.open(request.getDocument());
    List<Finding> findings = document.findings(cancellation::checkCanceled);
    for (int index : behind(diagnostic, findings, document)) {
      List<Fix> fixes = findings.get(index).fixes();
      for (int i = 0; i < fixes.size(); i++) {
        Fix fix = fixes.get(i);
        CodeAction action = new CodeAction(document.say(fix.title()));
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(diagnostic));
        action.setIsPreferred(fix.safe() || fixes.size() == 1);
        attach(fix, new FixAddress(document.uri(), document.version(), index, i), action, document);
        actions.add(action);
      }
    }
  }

  private static List<Integer> behind(
      Diagnostic diagnostic, List<Finding> findings, OpenDocument document) {
    int start = document.offset(diagnostic.getRange().getStart());
    List<Integer> there =
        IntStream.range(0, findings.size())
            .filter(
                i ->
                    findings.get(i).span().start() == start
                        && findings.get(i).code().equals(diagnostic.getCode().getLeft()))
            .boxed()
            .toList();
    List<Integer> sameMessage =
        there.stream()
            .filter(
                i ->
                    Diagnostics.of(findings.get(i), document)
                        .getMessage()
                        .equals(diagnostic.getMessage()))
            .toList();
    return sameMessage.isEmpty() ? there : sameMessage;
  }

  private void attach(Fix fix, FixAddress address, CodeAction action, OpenDocument document) {
    if (!session.client().abilities().takesCodeActionLiterals()) {
      // Our launcher sends the command. Another LemMinX makes its own from this form of the edit.
      JsonObject argument = address.toJson();
      argument.addProperty("title", action.getTitle());
      action.setCommand(new Command(action.getTitle(), "dmf.applyFix", List.of(argument)));
      action.setEdit(
          new WorkspaceEdit(List.of(Either.forLeft(document.documentEdit(fix.edits().get())))));
    } else if (session.client().abilities().resolvesEdits()) {
      action.setData(address.toJson());
    } else {
      action.setEdit(document.workspaceEdit(fix.edits().get()));
    }
  }

  @Override
  public @Nullable ICodeActionResolvesParticipant getResolveCodeActionParticipant(String id) {
    return FixAddress.PARTICIPANT.equals(id) ? this::resolve : null;
  }

  private CodeAction resolve(ICodeActionResolverRequest request, CancelChecker cancellation) {
    CodeAction action = request.getUnresolved();
    OpenDocument document = session.open(request.getDocument());
    FixAddress address =
        new FixAddress(
            document.uri(),
            Integer.parseInt(request.getDataProperty("version")),
            Integer.parseInt(request.getDataProperty("finding")),
            Integer.parseInt(request.getDataProperty("fix")));
    try {
      action.setEdit(
          document.workspaceEdit(
              address.in(document, action.getTitle(), cancellation::checkCanceled).edits().get()));
    } catch (RefusalException e) {
      session.client().show(MessageType.Warning, document.say(e.reason()));
    }
    return action;
  }
}
