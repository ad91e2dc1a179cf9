package org.dmftools.check.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.dmftools.catalog.FileSequenceText;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PackagePath;
import org.dmftools.pack.Sequences;
import org.dmftools.standard.WholeNumbers;
import org.dmftools.xml.XmlAttribute;

/** A file has the same SEQ in its page's METS as in the main one (DMF 7.5.1, 7.5.2). */
public final class PageSequenceCheck implements Check {
  @Override
  public void run(CheckContext context) {
    Mets mets = context.document().mets();
    if (mets == null || context.document().kind() != DocumentKind.PAGE_METS) {
      return;
    }
    context.analysis().mainMets().ifPresent(main -> compare(context, mets, main));
  }

  private static void compare(CheckContext context, Mets mets, MetsSummary main) {
    for (MetsFile file : mets.files()) {
      XmlAttribute written = file.element().attribute("SEQ");
      OptionalInt own = Sequences.writtenIn(file);
      OptionalInt right = inMain(file, main);
      if (written != null
          && own.isPresent()
          && right.isPresent()
          && !own.equals(right)
          && !context.isReported(written.span())) {
        context
            .report(written.mark(), FileSequenceText.main(written.value(), right.getAsInt()))
            .clause("DMF 7.5.2")
            .fix(
                Fix.safe(
                    ValueText.fixChange(WholeNumbers.paddedLike(written.value(), right.getAsInt())),
                    () -> renumber(mets, main, own, right)));
        return;
      }
    }
  }

  /** Files that the main METS does not number follow the one that it does. */
  private static List<Edit> renumber(
      Mets mets, MetsSummary main, OptionalInt old, OptionalInt right) {
    List<Edit> edits = new ArrayList<>();
    for (MetsFile file : mets.files()) {
      XmlAttribute written = file.element().attribute("SEQ");
      OptionalInt own = Sequences.writtenIn(file);
      OptionalInt stated = inMain(file, main);
      OptionalInt wanted = stated.isPresent() ? stated : own.equals(old) ? right : own;
      if (written != null && own.isPresent() && !own.equals(wanted)) {
        edits.add(
            Edits.setValue(written, WholeNumbers.paddedLike(written.value(), wanted.getAsInt())));
      }
    }
    return edits;
  }

  private static OptionalInt inMain(MetsFile file, MetsSummary main) {
    XmlAttribute href = file.href();
    String path = href == null ? null : PackagePath.parse(href.value());
    MetsSummary.Recorded recorded = path == null ? null : main.file(path);
    return recorded == null ? OptionalInt.empty() : recorded.sequence();
  }
}
