package org.dmftools.assist.snippet;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dmftools.build.FileEntries;
import org.dmftools.build.FileFacts;
import org.dmftools.build.NewMets;
import org.dmftools.build.Template;
import org.dmftools.document.FileRole;
import org.dmftools.edit.NewElement;

/** A main METS with one page, whose values a person types. */
final class FileSnippet {
  private FileSnippet() {}

  static String text(Template book, String lineEnd) {
    NewElement page = book.single("first-page");
    Map<FileRole, FileFacts> files = new EnumMap<>(FileRole.class);
    for (NewElement file : page.children()) {
      FileRole role = FileRole.valueOf(get(file, "role"));
      String path = FileEntries.path(role, get(page, "package"), 1);
      files.put(
          role, FileFacts.unmeasured(path).measured(get(file, "size"), get(file, "checksum")));
    }
    NewMets.Scan scan = new NewMets.Scan(get(page, "label"), get(page, "type"), true, files);
    return new NewMets(book, List.of(), List.of(scan)).text(lineEnd);
  }

  private static String get(NewElement element, String attribute) {
    return Objects.requireNonNull(element.attributes().get(attribute), attribute);
  }
}
