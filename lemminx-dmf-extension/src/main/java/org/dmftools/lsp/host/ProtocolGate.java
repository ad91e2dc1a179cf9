package org.dmftools.lsp.host;

import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * Lets messages through only between {@code initialize} and {@code shutdown}; LemMinX takes any.
 */
final class ProtocolGate implements Endpoint {
  private enum Stage {
    NEW,
    RUNNING,
    SHUT_DOWN
  }

  private final Endpoint server;
  private final IntConsumer exit;
  private volatile Stage stage = Stage.NEW;

  ProtocolGate(Endpoint server, IntConsumer exit) {
    this.server = server;
    this.exit = exit;
  }

  @Override
  public CompletableFuture<?> request(String method, @Nullable Object parameter) {
    boolean initialize = method.equals("initialize");
    if (stage == Stage.SHUT_DOWN) {
      return refusal(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
    }
    if (stage == Stage.NEW) {
      return initialize
          ? start(method, parameter)
          : refusal(ResponseErrorCode.ServerNotInitialized, "The server has not been initialized.");
    }
    if (initialize) {
      return refusal(ResponseErrorCode.InvalidRequest, "The server is already initialized.");
    }
    if (method.equals("shutdown")) {
      stage = Stage.SHUT_DOWN;
      // LemMinX has stopped when this returns. Its answer is {}, and could lose a race with "exit".
      var unused = server.request(method, parameter);
      return CompletableFuture.completedFuture(null);
    }
    return server.request(method, parameter);
  }

  @Override
  public void notify(String method, @Nullable Object parameter) {
    if (method.equals("exit")) {
      exit.accept(stage == Stage.SHUT_DOWN ? 0 : 1);
    } else if (stage == Stage.RUNNING) {
      server.notify(method, parameter);
    }
  }

  /** After a failure the editor may try again. */
  private CompletableFuture<?> start(String method, @Nullable Object parameter) {
    CompletableFuture<?> answer = server.request(method, parameter);
    stage = Stage.RUNNING;
    return answer.whenComplete(
        (result, failure) -> {
          if (failure != null) {
            stage = Stage.NEW;
          }
        });
  }

  private static CompletableFuture<?> refusal(ResponseErrorCode code, String message) {
    return CompletableFuture.failedFuture(
        new ResponseErrorException(new ResponseError(code, message, null)));
  }
}
