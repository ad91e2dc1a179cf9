package org.dmftools.lsp.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.dmftools.catalog.EditorText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.RefusalException;
import org.dmftools.delivery.Failures;
import org.dmftools.lsp.session.Progress;
import org.dmftools.lsp.session.Refusals;
import org.dmftools.lsp.session.Session;
import org.eclipse.lemminx.services.extensions.commands.IXMLCommandService;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.jspecify.annotations.Nullable;

/** Every server command. */
public final class Commands {
  private static final List<ServerCommand> ALL =
      List.of(
          new PingCommand(),
          new RuleReferenceCommand(),
          // About a document
          new StatusCommand(),
          new ApplyFixCommand(),
          new OutlineCommand(),
          new PagesAtCommand(),
          new ScansCommand(),
          new ScanAtCommand(),
          // Editing a book
          new BookChoicesCommand(),
          BookCommand.RENUMBER,
          BookCommand.SET_LABEL,
          BookCommand.NUMBER_UNPRINTED,
          new ProposeLabelsCommand(),
          BookCommand.PAGINATE,
          BookCommand.SET_TYPE,
          BookCommand.SET_REPRESENTATIVE,
          BookCommand.INSERT,
          BookCommand.REMOVE,
          BookCommand.MOVE,
          BookCommand.ADD_PART,
          BookCommand.EDIT_PART,
          BookCommand.REMOVE_PART,
          new PartAtCommand(),
          // Packages
          new BooksCommand(),
          new FindBookCommand(),
          new FindPackageCommand(),
          new CheckPackageCommand(),
          new CheckDeliveryCommand(),
          new FixPackageCommand(),
          new SealPackageCommand(),
          // From scans to delivery
          new WorkshopCommand(),
          new NewBookCommand(),
          new UrnNbnCommand(),
          new PreparePackageCommand(),
          // Versions and conversions
          new GenerateDublinCoreCommand(),
          new ImportMarcCommand(),
          new UpgradeDocumentCommand(),
          new FixAllCommand());

  private Commands() {}

  public static List<String> ids() {
    return ALL.stream().map(ServerCommand::id).toList();
  }

  public static void register(IXMLCommandService service, Session session) {
    for (ServerCommand command : ALL) {
      service.registerCommand(
          command.id(),
          (params, unused, cancellation) ->
              LongCall.run(() -> run(command, params, cancellation, session)));
    }
  }

  private static @Nullable Object run(
      ServerCommand command,
      ExecuteCommandParams params,
      CancelChecker cancellation,
      Session session) {
    Language language = session.languageFor(null);
    try (Progress progress =
        new Progress(session.client(), params.getWorkDoneToken(), cancellation)) {
      CommandCall call = new CommandCall(Arguments.of(params), session, progress);
      language = call.language();
      return command.run(call);
    } catch (RefusalException e) {
      throw Refusals.error(e.reason(), language);
    } catch (IOException | UncheckedIOException e) {
      throw Refusals.error(EditorText.commandIo(String.valueOf(e.getMessage())), language);
    } catch (InvalidPathException e) {
      throw Refusals.error(Failures.explain(e), language);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      throw Refusals.error(EditorText.commandFailed(command.id(), e), language);
    }
  }
}
