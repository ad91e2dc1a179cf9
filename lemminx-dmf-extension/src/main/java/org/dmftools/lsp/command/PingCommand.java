package org.dmftools.lsp.command;

import java.util.UUID;

/** Shows an editor that the server is alive, and whether it is still the same process. */
final class PingCommand implements ServerCommand {
  record Result(String instance) {}

  private final Result answer = new Result(UUID.randomUUID().toString());

  @Override
  public String id() {
    return "dmf.ping";
  }

  @Override
  public Result run(CommandCall call) {
    return answer;
  }
}
