package org.dmftools.lsp.host;

import org.eclipse.lemminx.settings.SharedSettings;
import org.eclipse.lemminx.settings.XMLFormattingOptions;

/** The formatting options that the editor has given LemMinX. */
public final class HostFormatting {
  private static final int WIDEST_INDENT = 16;

  private HostFormatting() {}

  /** One step of indentation. */
  public static String indentOf(SharedSettings settings) {
    XMLFormattingOptions options = settings.getFormattingSettings();
    return options.isInsertSpaces()
        ? " ".repeat(Math.max(0, Math.min(options.getTabSize(), WIDEST_INDENT)))
        : "\t";
  }
}
