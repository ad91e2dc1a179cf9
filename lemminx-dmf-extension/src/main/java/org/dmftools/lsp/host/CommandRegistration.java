package org.dmftools.lsp.host;

import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lemminx.services.extensions.commands.IXMLCommandService;
import org.eclipse.lsp4j.ExecuteCommandParams;

/**
 * The end of command registration is the only sign LemMinX gives that all extensions have started.
 */
record CommandRegistration(IXMLCommandService service, Runnable whenAllStarted)
    implements IXMLCommandService {
  @Override
  public void registerCommand(String id, IDelegateCommandHandler handler) {
    service.registerCommand(id, handler);
  }

  @Override
  public void unregisterCommand(String id) {
    service.unregisterCommand(id);
  }

  @Override
  public CompletableFuture<Object> executeClientCommand(ExecuteCommandParams command) {
    return service.executeClientCommand(command);
  }

  @Override
  public void endCommandsRegistration() {
    whenAllStarted.run();
    try {
      service.endCommandsRegistration();
    } catch (RuntimeException e) {
      // 0.31 throws for an editor without workspace capabilities, and loses the first validation.
      Logger.getLogger(getClass().getName()).log(Level.WARNING, "Cannot register commands", e);
    }
  }
}
