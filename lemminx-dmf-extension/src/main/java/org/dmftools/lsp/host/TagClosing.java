package org.dmftools.lsp.host;

import java.util.concurrent.CancellationException;
import org.eclipse.lemminx.customservice.AutoCloseTagResponse;
import org.eclipse.lemminx.dom.DOMDocument;
import org.eclipse.lemminx.settings.XMLCompletionSettings;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.jspecify.annotations.Nullable;

/**
 * Answers LemMinX's {@code xml/closeTag}. LemMinX pairs a half-typed {@code <div} with the end tag
 * of the div around it, and on {@code /} would have all between them deleted, so a claimed document
 * is answered from our own tree.
 */
record TagClosing(OwnServer server) {
  static final String METHOD = "xml/closeTag";

  @Nullable AutoCloseTagResponse at(DOMDocument dom, Position cursor, CancelChecker cancellation) {
    ParsedText parsed = server.guest().read(dom.getTextDocument(), dom.getCancelChecker());
    if (!parsed.isClaimed()) {
      return inOtherXml(dom, cursor, cancellation);
    }
    return parsed
        .tagEnd(cursor)
        .map(
            end ->
                end.getRange().getEnd().equals(cursor)
                    ? new AutoCloseTagResponse(end.getNewText())
                    : new AutoCloseTagResponse(end.getNewText(), end.getRange()))
        .orElse(null);
  }

  private @Nullable AutoCloseTagResponse inOtherXml(
      DOMDocument dom, Position cursor, CancelChecker cancellation) {
    XMLCompletionSettings keepingContent = new XMLCompletionSettings();
    keepingContent.setAutoCloseRemovesContent(false);
    try {
      return server.getXMLLanguageService().doAutoClose(dom, cursor, keepingContent, cancellation);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      // LemMinX fails on "</" where no element is open, and then there is nothing to close.
      return null;
    }
  }
}
