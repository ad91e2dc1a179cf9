package org.dmftools.lsp.command;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.dmftools.catalog.EditorText;
import org.dmftools.catalog.ImportText;
import org.dmftools.catalog.MarcText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.diff.UnifiedDiff;
import org.dmftools.importing.ImportedEdits;
import org.dmftools.importing.MarcImport;
import org.dmftools.lsp.session.OpenDocument;
import org.dmftools.lsp.session.Uris;
import org.dmftools.marc.MarcFile;
import org.jspecify.annotations.Nullable;

/** Fills or refreshes a record and its Dublin Core from a MARC record, or only previews that. */
final class ImportMarcCommand implements ServerCommand {
  record Choice(int value, String name) {}

  record Choices(List<Choice> records) {}

  record Result(
      String title,
      boolean changed,
      @Nullable String diff,
      @Nullable String newText,
      List<String> leftOut,
      List<String> notes) {}

  @Override
  public String id() {
    return "dmf.import";
  }

  @Override
  public Object run(CommandCall call) {
    Arguments arguments = call.arguments();
    OpenDocument open = call.document();
    if (arguments.integer("version", open.version()) != open.version()) {
      throw new RefusalException(EditorText.documentChanged());
    }
    MarcFile marc = read(arguments);
    Integer number = arguments.has("record") ? arguments.integer("record") : null;
    if (number == null && marc.records().size() > 1) {
      return new Choices(
          IntStream.range(0, marc.records().size())
              .mapToObj(i -> new Choice(i + 1, marc.records().get(i).caption()))
              .toList());
    }
    Integer offset = arguments.has("position") ? open.offset(arguments.position("position")) : null;
    ImportedEdits result = new MarcImport(marc, number).into(open.analysis(), offset);
    boolean preview = arguments.flag("preview", false);
    if (!preview) {
      call.apply(result.title(), result.edits());
    }
    String name = call.uri().substring(call.uri().lastIndexOf('/') + 1);
    return new Result(
        call.say(result.title()),
        !result.edits().isEmpty(),
        preview ? UnifiedDiff.of(name, open.analysis().document().text(), result.edits()) : null,
        preview ? result.text() : null,
        result.leftOut(),
        result.notes().stream().map(call::say).toList());
  }

  private static MarcFile read(Arguments arguments) {
    if (arguments.has("file") == arguments.has("text")) {
      throw new RefusalException(ImportText.oneSource());
    }
    if (arguments.has("text")) {
      return MarcFile.of(arguments.string("text"));
    }
    Path file = Uris.toPath(arguments.string("file"));
    if (file == null) {
      throw new RefusalException(MarcText.noFile(arguments.string("file")));
    }
    return MarcFile.read(file);
  }
}
