package org.dmftools.rule.page;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.PageOrderAdviceText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Page;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlAttribute;

/**
 * Advice on the order of page types (PPM 1.2, 1.3). It leaves room for covers scanned last, and for
 * two booklets in one volume.
 */
public final class PageOrderAdvice implements Check {
  private static final List<String> BINDING_PARTS = List.of("Cover", "EndSheet", "EndPaper");

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.MAPS, Input.LINKS);
  }

  @Override
  public void run(CheckContext context) {
    VolumePages volume = VolumePages.of(context);
    volume
        .startsOfRuns("frontJacket")
        .filter(place -> place > 0)
        .forEach(place -> report(context, volume.pages().get(place), PageOrderAdviceText::jacket));
    BINDING_PARTS.forEach(part -> judgeBackPart(context, volume, "front" + part, "back" + part));
    judgeRepeats(context, volume, "frontCover", "backCover");
    judgeRepeats(context, volume, "frontEndSheet", "backEndSheet");
    int backCover = volume.first("backCover");
    Stream.of("spine", "jacket")
        .flatMapToInt(volume::startsOfRuns)
        .filter(place -> place < backCover)
        .forEach(
            place ->
                report(context, volume.pages().get(place), PageOrderAdviceText::beforeBackCover));
    volume
        .startsOfRuns("flyleaf")
        .filter(place -> place < backCover)
        .forEach(
            place -> report(context, volume.pages().get(place), PageOrderAdviceText::looseLeaf));
  }

  /** A binding has one front and one back. A second booklet starts after the back of the first. */
  private static void judgeRepeats(
      CheckContext context, VolumePages volume, String front, String back) {
    List<String> pair = List.of(Spelling.fold(front), Spelling.fold(back));
    String before = "";
    for (int place = 0; place < volume.types().size(); place++) {
      String type = volume.types().get(place);
      if (!type.isEmpty() && type.equals(before)) {
        report(context, volume.pages().get(place), PageOrderAdviceText::repeated);
      } else if (pair.contains(type)) {
        before = type;
      }
    }
  }

  private static void judgeBackPart(
      CheckContext context, VolumePages volume, String front, String back) {
    int first = volume.first(back);
    if (first < 0) {
      return;
    }
    Page page = volume.pages().get(first);
    if (first < volume.first(front)) {
      report(context, page, type -> PageOrderAdviceText.backFirst(type, front));
    } else if (volume.last(back) < volume.first(PageTitlePage.TYPE)) {
      report(context, page, type -> PageOrderAdviceText.backFirst(type, PageTitlePage.TYPE));
    }
  }

  private static void report(
      CheckContext context, Page page, Function<String, Complaint> aboutType) {
    XmlAttribute type = Objects.requireNonNull(page.div().attribute("TYPE"));
    context.report(type.mark(), aboutType.apply(type.value())).unless(Prior.in(type.span()));
  }
}
