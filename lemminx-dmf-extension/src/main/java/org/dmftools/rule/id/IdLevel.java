package org.dmftools.rule.id;

import org.dmftools.catalog.IdLevelText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Scope;
import org.dmftools.rule.support.mets.RecordIds;
import org.dmftools.rule.support.mets.RecordIds.Flaw;
import org.dmftools.rule.support.mets.RecordIds.WrongId;
import org.dmftools.xml.XmlAttribute;

/** The IDs of a record name the level that it describes (DMF 7.3.1). */
public final class IdLevel implements Check {
  @Override
  public Scope scope() {
    return RecordIds.SCOPE;
  }

  @Override
  public void run(CheckContext context) {
    for (WrongId wrong : RecordIds.of(context.facts()).with(Flaw.LEVEL)) {
      XmlAttribute id = wrong.id();
      Draft draft =
          context.report(
              id.valueSpan(),
              IdLevelText.other(id.value(), wrong.meant(), wrong.record().kind().label()));
      IdFixes.correct(context.document().ids(), wrong).ifPresent(draft::fix);
    }
  }
}
