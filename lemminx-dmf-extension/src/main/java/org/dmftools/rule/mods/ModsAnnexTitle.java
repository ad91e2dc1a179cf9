package org.dmftools.rule.mods;

import java.util.List;
import java.util.Optional;
import org.dmftools.catalog.ModsAnnexTitleText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.crosswalk.Words;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.xml.XmlElement;

/** A supplement bears the title of its volume, and its own as {@code partName}. */
public final class ModsAnnexTitle implements MainMetsCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.TITLES);
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    List<XmlElement> owners =
        mets.records().stream()
            .filter(record -> record.level().ownsPages() || record.level().isShared())
            .flatMap(record -> record.mods().all("titleInfo", "title").stream())
            .toList();
    Optional<XmlElement> main =
        context.document().pageOwner().map(owner -> owner.mods().first("titleInfo", "title"));
    for (ModsRecord record : mets.records()) {
      if (record.level().isAnnex() && main.isPresent()) {
        judge(context, record.mods().all("titleInfo", "title"), owners, main.get());
      }
    }
  }

  private static void judge(
      CheckContext context, List<XmlElement> titles, List<XmlElement> owners, XmlElement main) {
    if (titles.isEmpty() || titles.stream().anyMatch(title -> repeatsAny(title, owners))) {
      return;
    }
    XmlElement title = titles.get(0);
    context
        .report(title.mark(), ModsAnnexTitleText.differs(title.value(), main.value()))
        .unless(Prior.in(title.span()));
  }

  /** With or without the subtitle or the article. */
  private static boolean repeatsAny(XmlElement title, List<XmlElement> owners) {
    String own = Words.key(title.value());
    return owners.stream().anyMatch(owner -> own.contains(Words.key(owner.value())));
  }
}
