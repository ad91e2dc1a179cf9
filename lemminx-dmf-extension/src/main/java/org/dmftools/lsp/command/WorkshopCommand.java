package org.dmftools.lsp.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmftools.catalog.Language;
import org.dmftools.disk.FileKind;
import org.dmftools.lsp.session.Uris;
import org.dmftools.settings.SettingsLookup;
import org.dmftools.settings.WorkshopFile;
import org.dmftools.store.Packages;
import org.dmftools.workshop.Workshop;
import org.dmftools.workshop.WorkshopField;
import org.jspecify.annotations.Nullable;

/** Tells what to ask about the workshop, and keeps the answers. */
final class WorkshopCommand implements ServerCommand {
  record Choice(String value, String name) {}

  record Field(
      String key,
      String name,
      String hint,
      @Nullable String value,
      boolean required,
      @Nullable List<Choice> choices,
      @Nullable String pattern) {}

  record Result(String file, List<Field> fields) {}

  @Override
  public String id() {
    return "dmf.workshop";
  }

  @Override
  public Result run(CommandCall call) throws IOException {
    Path path = call.path();
    Path file =
        Optional.ofNullable(SettingsLookup.nearestFile(path))
            .orElseGet(() -> folderFor(path).resolve(SettingsLookup.FILE_NAME));
    if (call.arguments().has("values")) {
      WorkshopFile.save(file, call.arguments().object("values"));
      call.session().filesChanged(List.of(Uris.of(file)));
    }
    Workshop workshop = call.settings().forPath(path).workshop();
    return new Result(
        Uris.of(file),
        Stream.of(WorkshopField.values())
            .map(field -> describe(field, workshop, call.language()))
            .toList());
  }

  /** Never a package's own folder, where the validator would reject the file. */
  private static Path folderFor(Path path) {
    Path folder = FileKind.leadsToFile(path) ? path.resolveSibling("") : path;
    return Packages.ON_DISK
        .around(folder.resolve(SettingsLookup.FILE_NAME))
        .map(root -> root.folder().resolveSibling(""))
        .orElse(folder);
  }

  private static Field describe(WorkshopField field, Workshop workshop, Language language) {
    List<Choice> choices =
        field.choices().entrySet().stream()
            .map(choice -> new Choice(choice.getKey(), choice.getValue().in(language)))
            .toList();
    return new Field(
        field.key(),
        field.label().in(language),
        field.hint().in(language),
        workshop.has(field) ? workshop.get(field) : null,
        field.isRequired(),
        choices.isEmpty() ? null : choices,
        field.pattern());
  }
}
