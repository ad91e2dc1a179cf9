package org.dmftools.lsp.host;

import org.dmftools.xml.LineIndex;
import org.dmftools.xml.Span;

/** Hears of each single change of a text. */
public interface TextListener {
  void changed(String before, Span replaced, LineIndex after);
}
