package org.dmftools.lsp.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dmftools.catalog.RefusalException;
import org.dmftools.settings.SettingsLookup;

/** Tells whether the settings and house rules of a folder have changed between two moments. */
public final class SettingsStamp {
  private record FileStamp(Path file, long size, long modified) {
    static FileStamp of(Path file) {
      return new FileStamp(file, file.toFile().length(), file.toFile().lastModified());
    }
  }

  private final EditorSettings editor;
  private final List<FileStamp> files = new ArrayList<>();

  /**
   * Stamps the settings of a folder as they are now.
   *
   * @throws RefusalException when the {@code .dmf.json} above it is faulty
   */
  public SettingsStamp(Session session, Path folder) {
    editor = session.configured();
    Path file = SettingsLookup.nearestFile(folder);
    if (file != null) {
      files.add(FileStamp.of(file));
    }
    session
        .settings()
        .forPath(folder)
        .houseRules()
        .forEach(rules -> files.add(FileStamp.of(rules.file())));
  }

  boolean isSameAs(SettingsStamp other) {
    return editor.equals(other.editor) && files.equals(other.files);
  }
}
