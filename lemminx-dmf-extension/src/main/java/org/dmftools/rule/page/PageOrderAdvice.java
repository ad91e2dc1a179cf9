package org.dmftools.rule.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/**
 * Advice on the order of page types (PPM 1.2, 1.3). It leaves room for covers scanned last, and for
 * two booklets in one volume.
 */
public final class PageOrderAdvice implements Check {

  /** From the outside in. */
  private static final List<String> BINDING_PARTS = List.of("Cover", "EndSheet", "EndPaper");

  private static final Pattern COUNTED = Pattern.compile("\\[?(\\d{1,6})]?");
  private static final String FRONTISPIECE = "frontispiece";
  private static final Set<String> SIDES = Set.of("left", "right");

  /** The folded types of what is scanned from outside the book, and so is no side of a leaf. */
  private static final Set<String> OUTSIDE =
      Set.of("frontcover", "backcover", "cover", "spine", "edge", "jacket", "frontjacket");

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.NOTES, Input.MAPS, Input.LINKS);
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
    judgeMidVolume(context, volume);
    judgeLayers(context, volume);
    judgeFrontispieces(context, volume);
    // Before the back cover, a loose leaf has the advice above.
    judgeLooseLeaves(context, MainMetsCheck.metsOf(context.facts()).pages());
    judgeSides(context, volume.pages());
  }

  /**
   * Flaps and loose leaves may stand outside the covers under any type, so a part lies in
   * mid-volume only where the printed numbers run on across it. A repeated part may be a second
   * booklet's.
   */
  private static void judgeMidVolume(CheckContext context, VolumePages volume) {
    // A book without any brackets does not show which numbers are printed.
    if (volume.pages().stream().noneMatch(page -> page.label().startsWith("["))) {
      return;
    }
    List<String> types = volume.types();
    Set<String> parts =
        BINDING_PARTS.stream()
            .flatMap(part -> Stream.of("front" + part, "back" + part))
            .filter(type -> volume.first(type) == volume.last(type))
            .map(Spelling::fold)
            .collect(Collectors.toSet());
    int title = volume.first(PageTitlePage.TYPE);
    int start = 0;
    for (int end = 0; end < types.size(); end++) {
      if (parts.contains(types.get(end))) {
        continue;
      }
      if (title >= 0
          && title < start
          && start < end
          && !types.get(end).equals("flyleaf")
          && !isOfBinding(volume.pages().get(end))
          && runsOn(volume.pages().get(start - 1), volume.pages().get(end), end - start)) {
        report(context, volume.pages().get(start), PageOrderAdviceText::midVolume);
      }
      start = end + 1;
    }
  }

  /** The scans between the two may have been counted, or not. */
  private static boolean runsOn(Page before, Page after, int between) {
    Matcher from = COUNTED.matcher(before.label());
    Matcher to = COUNTED.matcher(after.label());
    if (!from.matches() || !to.matches() || after.label().startsWith("[")) {
      return false;
    }
    int step = Integer.parseInt(to.group(1)) - Integer.parseInt(from.group(1));
    return step > 0 && step <= between + 1;
  }

  /** The PPM fixes the order within each end only for a book whose spine is scanned apart. */
  private static void judgeLayers(CheckContext context, VolumePages volume) {
    if (volume.first("spine") < 0) {
      return;
    }
    for (int i = 1; i < BINDING_PARTS.size(); i++) {
      String outer = BINDING_PARTS.get(i - 1);
      String inner = BINDING_PARTS.get(i);
      judgeSwap(context, volume, "front" + outer, "front" + inner);
      judgeSwap(context, volume, "back" + inner, "back" + outer);
    }
  }

  private static void judgeSwap(
      CheckContext context, VolumePages volume, String first, String second) {
    int place = volume.first(second);
    if (place >= 0 && volume.first(first) == place + 1 && volume.last(second) == place) {
      report(
          context, volume.pages().get(place), type -> PageOrderAdviceText.backFirst(type, first));
    }
  }

  /** A guard of tissue may lie between a frontispiece and the title page. */
  private static void judgeFrontispieces(CheckContext context, VolumePages volume) {
    if (volume.first(PageTitlePage.TYPE) < 0) {
      return;
    }
    for (int place : volume.startsOfRuns(FRONTISPIECE).toArray()) {
      int next = place;
      while (next < volume.types().size() && volume.types().get(next).equals(FRONTISPIECE)) {
        next++;
      }
      while (next < volume.types().size() && volume.types().get(next).equals("blank")) {
        next++;
      }
      if (next == volume.types().size()
          || !volume.types().get(next).equals(Spelling.fold(PageTitlePage.TYPE))) {
        report(context, volume.pages().get(place), PageOrderAdviceText::frontispiece);
      }
    }
  }

  /**
   * The other side of a loose leaf may have any type, so leaves are counted only where nothing but
   * parts of the binding stands round them.
   */
  private static void judgeLooseLeaves(CheckContext context, List<Page> pages) {
    int start = 0;
    for (int end = 0; end <= pages.size(); end++) {
      if (end < pages.size() && !isOfBinding(pages.get(end))) {
        continue;
      }
      List<Page> run = pages.subList(start, end);
      if (start > 0
          && run.size() % 2 == 1
          && run.stream()
              .allMatch(
                  page ->
                      Spelling.fold(page.type()).equals("flyleaf")
                          && !page.label().contains(","))) {
        report(context, run.get(run.size() - 1), PageOrderAdviceText::oneSide);
        return;
      }
      start = end + 1;
    }
  }

  /** Only the records' notes tell the sides: a folded plate upsets any count of the scans. */
  private static void judgeSides(CheckContext context, List<Page> pages) {
    List<Page> repeating = new ArrayList<>();
    for (int place = 1; place < pages.size(); place++) {
      Page page = pages.get(place);
      Page before = pages.get(place - 1);
      String side = sideOf(page).map(XmlElement::value).orElse("");
      if (before.index() + 1 == page.index()
          && sideOf(before).filter(note -> note.value().equals(side)).isPresent()
          && !isOfBinding(page)
          && !isOfBinding(before)) {
        repeating.add(page);
      }
    }
    // One wrong note repeats the side of both its neighbours, so the book has one finding.
    if (!repeating.isEmpty()) {
      XmlElement note = sideOf(repeating.get(0)).orElseThrow();
      context
          .report(note.mark(), PageOrderAdviceText.sameSide(note.value(), repeating.size()))
          .clause("PPM 1.1.3")
          .unless(Prior.in(note.span()));
    }
  }

  private static Optional<XmlElement> sideOf(Page page) {
    return Stream.ofNullable(page.record())
        .flatMap(record -> record.mods().children("note").stream())
        .filter(note -> SIDES.contains(note.value()))
        .findFirst();
  }

  private static boolean isOfBinding(Page page) {
    return OUTSIDE.contains(Spelling.fold(page.type()));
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
