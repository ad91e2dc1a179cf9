package org.dmftools.rule.id;

import java.util.List;
import java.util.stream.Stream;
import org.dmftools.catalog.IdDcText;
import org.dmftools.catalog.IdText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.edit.Edits;
import org.dmftools.rule.support.mets.DcIds;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.xml.XmlAttribute;

/** One notice stands for all the {@link DcIds} in a file that have no finding of their own. */
public final class IdDc implements MainMetsCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.IDS);
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    List<XmlAttribute> ids =
        mets.sections().stream()
            .flatMap(section -> Stream.ofNullable(section.record()))
            .flatMap(record -> Stream.ofNullable(record.attribute("ID")))
            .filter(DcIds::isPrescribed)
            .toList();
    context.withUnreported(ids, id -> Prior.in(id.span()), IdDc::report);
  }

  private static void report(CheckContext context, List<XmlAttribute> ids) {
    Draft draft = context.report(ids.get(0).nameSpan(), IdDcText.schema());
    if (ids.stream().allMatch(id -> DcIds.isRemovable(context.document().ids(), id))) {
      draft.fix(
          Fix.manual(IdText.fixRemoveFromDc(), () -> ids.stream().map(Edits::remove).toList()));
    }
  }
}
