package org.dmftools.lsp.host;

import java.util.Optional;
import org.dmftools.xml.XmlTree;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;

/** One version of a text, as the extension has read it. */
public interface ParsedText {
  int version();

  XmlTree tree();

  /** Whether the extension answers for the document. Any other is left to LemMinX. */
  boolean isClaimed();

  /** Whether the user wants LemMinX to use the grammars that a claimed document names. */
  boolean followsSchemaHints();

  /** Whether it is of a kind that grows so long that LemMinX should parse only parts of it. */
  boolean mayBeLong();

  /** The snippet that finishes the tag being typed, with the range that it replaces. */
  Optional<TextEdit> tagEnd(Position cursor);
}
