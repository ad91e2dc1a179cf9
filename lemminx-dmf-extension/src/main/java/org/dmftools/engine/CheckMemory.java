package org.dmftools.engine;

import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.jspecify.annotations.Nullable;

/**
 * What the checks said of the latest version of one document, so that the next version reruns only
 * those whose inputs an edit has touched. The findings are the same as without it.
 */
public final class CheckMemory {
  private volatile @Nullable Pass latest;

  /** The version that it remembers. */
  public @Nullable DmfDocument document() {
    Pass known = latest;
    return known == null ? null : known.analysis().document();
  }

  @Nullable Pass latest() {
    return latest;
  }

  /** Few checks run on half-typed XML, so the version before it is of more use. */
  synchronized void keep(Pass pass) {
    Pass known = latest;
    if (pass.analysis().kind() != DocumentKind.MAIN_METS) {
      latest = null;
    } else if (known == null || pass.isOfWholeXml() || !known.isOfWholeXml()) {
      latest = pass;
    }
  }
}
