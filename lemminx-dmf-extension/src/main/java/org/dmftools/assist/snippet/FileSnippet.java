package org.dmftools.assist.snippet;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dmftools.assist.Insertion;
import org.dmftools.build.FileEntries;
import org.dmftools.build.FileFacts;
import org.dmftools.build.NewMets;
import org.dmftools.build.Template;
import org.dmftools.document.FileRole;
import org.dmftools.edit.NewElement;

/** A main METS with one page, whose values a person types. Sealing measures its files. */
final class FileSnippet {
  private FileSnippet() {}

  static String text(Template book, String lineEnd) {
    NewElement page = book.single("first-page");
    Map<FileRole, FileFacts> files = new EnumMap<>(FileRole.class);
    for (NewElement file : page.children()) {
      FileRole role = FileRole.valueOf(get(file, "role"));
      files.put(role, FileFacts.unmeasured(FileEntries.path(role, get(page, "package"), 1)));
    }
    NewMets.Scan scan = new NewMets.Scan(get(page, "label"), get(page, "type"), true, files);
    return new NewMets(
            book.with(Map.of("authored", "yes", "owner", "yes")),
            book.recordsAbove(),
            List.of(scan))
        .text(lineEnd, Insertion.EDITORS_INDENT);
  }

  private static String get(NewElement element, String attribute) {
    return Objects.requireNonNull(element.attributes().get(attribute), attribute);
  }
}
