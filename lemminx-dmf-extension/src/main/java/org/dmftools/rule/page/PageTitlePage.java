package org.dmftools.rule.page;

import java.util.List;
import java.util.stream.Stream;
import org.dmftools.catalog.PageTitlePageText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;

/** A volume has a title page, unless it is of a kind that seldom does, as maps and prints are. */
public final class PageTitlePage implements MainMetsCheck {
  static final String TYPE = "titlePage";

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.MAPS, Input.LINKS);
  }

  @Override
  public void run(CheckContext context, Mets mets) {

    VolumePages volume = VolumePages.of(context);
    if (mets.pages().isEmpty() || volume.first(TYPE) >= 0 || !expectsOne(context.document())) {
      return;
    }
    // A page whose type is unknown or disputed may be the title page.
    Vocabulary known = context.standard().pageTypes();
    if (volume.pages().stream().allMatch(page -> known.find(page.type()).isPresent())) {
      List<Span> types =
          volume.pages().stream()
              .flatMap(page -> Stream.ofNullable(page.div().attribute("TYPE")))
              .map(XmlAttribute::span)
              .toList();
      context.report(AllPages.mark(mets), PageTitlePageText.missing()).unless(Prior.in(types));
    }
  }

  private static boolean expectsOne(DmfDocument document) {
    return document.pageOwner().filter(volume -> volume.kind().isBound()).isPresent();
  }
}
