package org.dmftools.rule.mods;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.catalog.ModsExtentText;
import org.dmftools.catalog.ModsText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.RecordCheck;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.rule.page.BookLabels;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** A volume of a set states its own pages, and a supplement its size apart from its extent. */
public final class ModsExtent implements RecordCheck {
  private static final String UNIT = "(?:[sl]\\b|str|list)";
  private static final Pattern PAGES =
      Pattern.compile("(?iU)\\d[\\])]? ?(?:nečísl\\S* )?" + UNIT + "|\\b" + UNIT + "\\S* ?\\[?\\d");
  private static final Pattern WITH_SIZE =
      Pattern.compile("([^;]*[^;\\s]) ?; ?(\\d[^;]*[cm]m\\.?)");

  @Override
  public void run(CheckContext context, ModsRecord record) {
    if (record.kind().isInSet()) {
      judgePages(context, extentsOf(record));
    } else if (record.level().isAnnex()) {
      extentsOf(record).forEach(extent -> judgeSize(context, extent));
    }
  }

  private static List<XmlElement> extentsOf(ModsRecord record) {
    return record.mods().all("physicalDescription", "extent");
  }

  private static void judgePages(CheckContext context, List<XmlElement> extents) {
    if (!extents.isEmpty()
        && extents.stream().noneMatch(each -> PAGES.matcher(each.value()).find())) {
      XmlElement first = extents.get(0);
      context
          .report(first.mark(), ModsExtentText.pages(first.value()))
          .clause("PPM 4.2")
          .unless(Prior.in(first.span()));
    }
  }

  private static void judgeSize(CheckContext context, XmlElement extent) {
    Matcher both = WITH_SIZE.matcher(extent.value());
    if (both.matches()) {
      String rest = both.group(1);
      NewElement size = new NewElement(Namespaces.MODS, "extent").text(both.group(2));
      context
          .report(extent.mark(), ModsExtentText.size(both.group(2)))
          .fix(
              Fix.manual(
                  ModsText.fixOwnExtent(both.group(2)),
                  () ->
                      List.of(
                          Edits.setValue(extent, rest), Edits.insertAfter(extent, List.of(size)))));
    }
  }

  /** The extent of a volume of a set ends with its last numbered page (PPM 4.2). */
  public static final class LastPage implements MainMetsCheck {
    /** The PPM's own two forms; a catalogue's wording may count otherwise. */
    private static final Pattern STATED =
        Pattern.compile("(?:(\\d{1,6}) s\\.|s\\. ?\\d{1,6} ?\\p{Pd} ?(\\d{1,6}))(?: ?[:;].*)?");

    private static final Pattern COUNTED = Pattern.compile("\\[?(\\d{1,6})]?");
    private static final Pattern LETTERED = Pattern.compile("\\[\\w+[a-z]]");
    private static final Pattern ROMAN = Pattern.compile("\\[?[IVXLCDM]+]?");

    @Override
    public Scope scope() {
      return Scope.of(DocumentKind.MAIN_METS)
          .reading(Input.PHYSICAL_DESCRIPTIONS, Input.MAPS, Input.LINKS);
    }

    @Override
    public void run(CheckContext context, Mets mets) {
      ModsRecord owner = context.document().pageOwner().orElse(null);
      // With a note on the pagination, the labels no longer show the book's last number.
      if (owner == null
          || !owner.kind().isInSet()
          || !BookLabels.policyOf(context.analysis()).notes().isEmpty()) {
        return;
      }
      for (XmlElement extent : extentsOf(owner)) {
        Matcher stated = STATED.matcher(extent.value());
        if (stated.matches()) {
          int end = Integer.parseInt(Objects.requireNonNullElse(stated.group(1), stated.group(2)));
          judge(context, extent, end, BookLabels.runsOf(context.analysis(), mets).get(0));
          return;
        }
      }
    }

    /**
     * Only a volume whose one Arabic series is its longest. With several series, the PPM asks for
     * the last page with text, which only the book shows.
     */
    private static void judge(CheckContext context, XmlElement extent, int end, List<Page> pages) {
      int printed = 0;
      int counted = 0;
      int leadOfArabic = 0;
      boolean hasRoman = false;
      for (Page page : pages) {
        Matcher number = COUNTED.matcher(page.label());
        if (number.matches() && Integer.parseInt(number.group(1)) > counted) {
          counted = Integer.parseInt(number.group(1));
          printed = page.label().startsWith("[") ? printed : counted;
          leadOfArabic++;
        } else if (ROMAN.matcher(page.label()).matches()) {
          leadOfArabic--;
          hasRoman = true;
        } else if (!LETTERED.matcher(page.label()).matches()) {
          return;
        }
      }
      // Roman pages may be a part of their own, and then the position of a scan is lawful too.
      if (hasRoman && end > counted && end <= pages.size()) {
        return;
      }
      // Pages that are counted on in brackets may be taken for numbered, or not.
      if (printed > 0 && leadOfArabic > 0 && (end < printed || end > counted)) {
        context
            .report(extent.mark(), ModsExtentText.lastPage(extent.value(), printed))
            .clause("PPM 4.2")
            .unless(Prior.in(extent.span()))
            .unless(
                Prior.in(pages.stream().map(page -> page.div().startTagSpan()).toList())
                    .saying(other -> other.rule().severity().isAtLeast(Severity.WARNING)));
      }
    }
  }
}
