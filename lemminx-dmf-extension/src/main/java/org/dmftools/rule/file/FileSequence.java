package org.dmftools.rule.file;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.dmftools.catalog.FileSequenceText;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.Sequences;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.Numbering;
import org.dmftools.rule.support.mets.TracedFiles;
import org.dmftools.standard.WholeNumbers;
import org.dmftools.xml.XmlAttribute;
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

  /** A file has the same SEQ in its page's METS as in the main one (DMF 7.5.1, 7.5.2). */
  public static final class InPageMets implements Check {
    private record Difference(XmlAttribute written, int own, int right) {}

    @Override
    public Scope scope() {
      return Scope.of(DocumentKind.PAGE_METS).reading(Input.FILES, Input.PACKAGE);
    }

    @Override
    public void run(CheckContext context) {
      Mets mets = context.document().mets();
      MetsSummary main = context.analysis().mainMets().orElse(null);
      if (mets == null || main == null) {
        return;
      }
      List<Difference> differences = new ArrayList<>();
      for (MetsFile file : mets.files()) {
        XmlAttribute written = file.element().attribute("SEQ");
        OptionalInt own = Sequences.writtenIn(file);
        OptionalInt right = main.sequenceOf(file);
        if (written != null && own.isPresent() && right.isPresent() && !own.equals(right)) {
          differences.add(new Difference(written, own.getAsInt(), right.getAsInt()));
        }
      }
      context.withUnreported(
          differences,
          difference -> Prior.in(difference.written().span()),
          (later, left) -> report(later, mets, main, left.get(0)));
    }

    private static void report(
        CheckContext context, Mets mets, MetsSummary main, Difference first) {
      String written = first.written().value();
      context
          .report(first.written().mark(), FileSequenceText.main(written, first.right()))
          .clause("DMF 7.5.2")
          .fix(
              Fix.safe(
                  ValueText.fixChange(WholeNumbers.paddedLike(written, first.right())),
                  () -> renumber(mets, main, first)));
    }

    /** Files that the main METS does not number follow the one that it does. */
    private static List<Edit> renumber(Mets mets, MetsSummary main, Difference first) {
      List<Edit> edits = new ArrayList<>();
      for (MetsFile file : mets.files()) {
        XmlAttribute written = file.element().attribute("SEQ");
        OptionalInt stated = Sequences.writtenIn(file);
        if (written != null && stated.isPresent()) {
          int own = stated.getAsInt();
          int wanted = main.sequenceOf(file).orElse(own == first.own() ? first.right() : own);
          if (wanted != own) {
            edits.add(Edits.setValue(written, WholeNumbers.paddedLike(written.value(), wanted)));
          }
        }
      }
      return edits;
    }
  }
}
