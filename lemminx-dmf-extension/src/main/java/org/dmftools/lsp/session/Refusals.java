package org.dmftools.lsp.session;

import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Turns a refusal into the response error that editors show. */
public final class Refusals {
  private Refusals() {}

  public static ResponseErrorException error(Message reason, Language language) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestFailed, reason.in(language), null));
  }
}
