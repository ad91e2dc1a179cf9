package org.dmftools.rule.section;

import org.dmftools.catalog.SectionVolumeText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.MeantIds;
import org.dmftools.rule.support.mets.RecordIds;
import org.dmftools.standard.IdRole;
import org.dmftools.standard.Level;

/** A main METS describes what owns its pages (DMF 7.3). */
public final class SectionVolume implements MainMetsCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.RECORDS);
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    MeantIds ids = RecordIds.of(context.facts()).ids();
    Level owner = mets.levels().pageOwner();
    boolean announced =
        mets.sections().stream()
            .flatMap(section -> mets.levels().ofId(ids.of(section.element())).stream())
            .anyMatch(Level::ownsPages);
    if (!announced && !mets.sections().isEmpty()) {
      context.report(
          mets.root().nameSpan(),
          SectionVolumeText.missing(
              IdIndex.numbered(owner.idPrefix(IdRole.MODS_SECTION), 1),
              IdIndex.numbered(owner.idPrefix(IdRole.DC_SECTION), 1)));
    }
  }
}
