package org.dmftools.rule.mods;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.catalog.ModsExtentText;
import org.dmftools.catalog.ModsText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Prior;
import org.dmftools.check.RecordCheck;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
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
}
