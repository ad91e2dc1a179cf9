package org.dmftools.rule.premis;

import com.google.common.collect.ImmutableList;
import org.dmftools.document.FileRole;

/** The files of a page that its own METS lists (DMF 7.5.2). */
final class ListedFiles {
  static final ImmutableList<FileRole> ROLES =
      ImmutableList.of(FileRole.MC, FileRole.ALTO, FileRole.TXT);

  /** Those of them that technical metadata describe. */
  static final ImmutableList<FileRole> DESCRIBED = ImmutableList.of(FileRole.MC, FileRole.ALTO);

  private ListedFiles() {}
}
