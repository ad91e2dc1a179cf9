package org.dmftools.rule.section;

import java.util.Set;
import java.util.stream.Collectors;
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

/**
 * A main METS describes what owns its pages, and the levels that always stand above it (DMF 7.3).
 */
public final class SectionVolume implements MainMetsCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.IDS);
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    MeantIds ids = RecordIds.of(context.facts()).ids();

    Set<Level> announced =
        mets.sections().stream()
            .flatMap(section -> mets.levels().ofId(ids.of(section.element())).stream())
            .collect(Collectors.toSet());
    for (Level level : mets.levels().spine()) {
      if (announced.contains(level)
          || mets.sections().isEmpty()
          || (level.isShared() && !level.isAlwaysAbove())) {
        continue;
      }
      String mods = IdIndex.numbered(level.idPrefix(IdRole.MODS_SECTION), 1);
      String dc = IdIndex.numbered(level.idPrefix(IdRole.DC_SECTION), 1);
      context.report(
          mets.root().nameSpan(),
          level.isShared()
              ? SectionVolumeText.above(level.sectionLabel(), mods, dc)
              : SectionVolumeText.missing(mods, dc));
    }
  }
}
