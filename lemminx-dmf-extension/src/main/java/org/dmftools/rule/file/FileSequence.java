package org.dmftools.rule.file;

import java.util.List;
import org.dmftools.catalog.FileSequenceText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.document.Mets;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.Numbering;
import org.dmftools.rule.support.mets.TracedFiles;
import org.dmftools.xml.XmlElement;

/** The SEQ of the files of one kind counts up with their pages (DMF 7.5.1). */
public final class FileSequence implements MainMetsCheck {
  @Override
  public void run(CheckContext context, Mets mets) {
    TracedFiles files = TracedFiles.of(context.facts());
    for (List<XmlElement> row : files.rows().values()) {
      Numbering numbering = new Numbering(row, "SEQ");
      numbering.hintUnreadable(context);
      Severity severity = numbering.severity();
      for (Numbering.Run run : numbering.wrongRuns(files.lostFiles())) {
        int size = run.members().size();
        context
            .report(
                run.span(),
                size == 1
                    ? FileSequenceText.one(run.written(), run.expected())
                    : FileSequenceText.run(run.written(), run.expected(), size))
            .atMost(severity)
            .fix(numbering.renumber(run, file -> List.of()));
      }
    }
  }
}
