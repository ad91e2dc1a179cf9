package org.dmftools.rule.section;

import java.util.List;
import org.dmftools.build.DmdSections;
import org.dmftools.catalog.SectionPairText;
import org.dmftools.catalog.SectionText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.document.Mets;
import org.dmftools.document.Section;
import org.dmftools.edit.Edits;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.MeantIds;
import org.dmftools.rule.support.mets.NeighbourIds;
import org.dmftools.rule.support.mets.Places;
import org.dmftools.rule.support.mets.UnpairedSections;
import org.dmftools.standard.Standard;
import org.dmftools.xml.XmlElement;

/** Each description has a MODS section and a Dublin Core section (DMF 7.3). */
public final class SectionPair implements MainMetsCheck {
  @Override
  public void run(CheckContext context, Mets mets) {
    UnpairedSections unpaired = UnpairedSections.of(context.facts());
    MeantIds ids = NeighbourIds.of(context.facts()).ids();
    for (UnpairedSections.LostDc lost : unpaired.withoutDc()) {
      if (!ids.exists(lost.id()) || ids.isRepeated(lost.section().id())) {
        reportNoDc(context, lost);
      }
    }
    // A page without a record has its own finding, whose fix takes up the Dublin Core that is left.
    long barePages = mets.pages().stream().filter(page -> page.record() == null).count();
    List<Section> sections = mets.sections();
    for (int i = 0; i < sections.size(); i++) {
      Section section = sections.get(i);
      // A section without a readable record has its own finding, and may be the partner.
      boolean afterUnreadable = i > 0 && sections.get(i - 1).record() == null;
      if (!unpaired.withoutMods().contains(section.element()) || afterUnreadable) {
        continue;
      }
      if (barePages > 0 && mets.levels().isPageId(section.id())) {
        barePages--;
      } else {
        context.report(Places.mark(section.element()), SectionPairText.noMods());
      }
    }
  }

  private static void reportNoDc(CheckContext context, UnpairedSections.LostDc lost) {
    XmlElement section = lost.section().element();
    Standard standard = context.standard();
    context
        .report(section.nameSpan(), SectionPairText.noDc(lost.id()))
        .fix(
            Fix.manual(
                SectionText.fixAddDc(),
                () ->
                    List.of(
                        Edits.insertAfter(
                            section,
                            List.of(DmdSections.dublinCore(lost.record(), standard, lost.id()))))));
  }
}
