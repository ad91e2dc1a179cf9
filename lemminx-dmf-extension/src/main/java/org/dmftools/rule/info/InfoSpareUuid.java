package org.dmftools.rule.info;

import java.util.List;
import org.dmftools.catalog.InfoSpareUuidText;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.edit.Edits;
import org.dmftools.xml.XmlElement;

/** A UUID identifies the title in info.xml only where no other identifier can (DMF 5.1). */
public final class InfoSpareUuid implements Check {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.INFO);
  }

  @Override
  public void run(CheckContext context) {
    XmlElement info = context.document().tree().root();
    List<XmlElement> all = info == null ? List.of() : info.children("titleid");
    String other =
        all.stream()
            .filter(titleId -> !titleId.isEmpty())
            .map(titleId -> titleId.get("type"))
            .filter(InfoTitleid.WANTED::contains)
            .findFirst()
            .orElse(null);
    List<XmlElement> uuids = all.stream().filter(id -> id.get("type").equals("uuid")).toList();
    if (other != null && !uuids.isEmpty()) {
      context
          .report(uuids.get(0).mark(), InfoSpareUuidText.beside(other))
          .unless(Prior.in(uuids.stream().map(XmlElement::span).toList()))
          .fix(
              Fix.manual(
                  ValueText.fixRemoveElement("titleid"),
                  () -> uuids.stream().map(Edits::remove).toList()));
    }
  }
}
