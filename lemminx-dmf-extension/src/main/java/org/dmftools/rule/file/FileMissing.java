package org.dmftools.rule.file;

import java.util.List;
import org.dmftools.build.Divs;
import org.dmftools.catalog.FileMissingText;
import org.dmftools.catalog.FileText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.edit.Edits;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.TracedFiles;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** A page points to a file of each kind (DMF 7.6.1). */
public final class FileMissing implements MainMetsCheck {
  @Override
  public void run(CheckContext context, Mets mets) {
    TracedFiles files = TracedFiles.of(context.facts());
    for (TracedFiles.Gap gap : files.gaps()) {
      XmlElement div = gap.page().div();
      if (hasMisspeltPointer(div)) {
        continue;
      }
      Draft draft =
          context.report(
              div.nameSpan(),
              FileMissingText.pointer(gap.roles().stream().map(FileRole::label).toList()));
      if (gap.freeIds().size() == gap.roles().size()) {
        boolean certain =
            gap.roles().stream()
                .allMatch(
                    role ->
                        files.rows().getOrDefault(role, List.of()).size() == mets.pages().size());
        draft.fix(
            new Fix(
                FileText.fixAddPointers(gap.freeIds()),
                certain,
                () -> List.of(Edits.append(div, Divs.pointers(gap.freeIds())))));
      }
    }
  }

  /** The grammar reports an unknown child, which may well be the missing pointer. */
  private static boolean hasMisspeltPointer(XmlElement div) {
    return div.children().stream()
        .anyMatch(child -> !child.is(Namespaces.METS, "fptr") && child.attribute("FILEID") != null);
  }
}
