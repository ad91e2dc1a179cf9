package org.dmftools.assist;

import org.jspecify.annotations.Nullable;

/**
 * Text to insert, in the forms that editors take.
 *
 * @param snippet in the protocol's snippet syntax, indented relative to its first line, since
 *     editors add that line's indentation
 * @param plain exactly as it is to stand
 * @param inPlace the snippet with all its indentation, for an editor that can leave that alone;
 *     null where the document shows no indentation, and each level is an {@link #EDITORS_INDENT}
 */
public record Insertion(String snippet, String plain, @Nullable String inPlace) {
  /** Editors turn a snippet's tabs into their own indentation. */
  public static final String EDITORS_INDENT = "\t";

  public static Insertion of(String text) {
    return new TabStops().insertion(text, "");
  }

  /** This text, written with {@link #EDITORS_INDENT}. */
  public Insertion indentedByEditor() {
    return new Insertion(snippet, plain, null);
  }

  /** For an editor without snippets, one level of whose indentation is {@code indent}. */
  public String plain(String indent) {
    return inPlace == null ? plain.replace(EDITORS_INDENT, indent) : plain;
  }
}
