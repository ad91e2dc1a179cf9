package org.dmftools.rule.cpk;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.catalog.CpkYearText;
import org.dmftools.check.CheckContext;
import org.dmftools.document.ModsRecord;
import org.dmftools.xml.XmlElement;

/** One of a record's dates has a year in four digits, since the portal reads no other. */
public final class CpkYear extends PortalCheck {
  private static final Pattern YEAR = Pattern.compile("(?<!\\d)\\d{4}(?!\\d)");

  @Override
  void judge(CheckContext context, ModsRecord record) {
    List<XmlElement> dates =
        Stream.of("dateIssued", "dateCreated", "copyrightDate")
            .flatMap(name -> record.mods().all("originInfo", name).stream())
            .filter(date -> !date.value().isEmpty())
            .toList();
    if (!dates.isEmpty() && dates.stream().noneMatch(date -> YEAR.matcher(date.value()).find())) {
      context.report(dates.get(0).mark(), CpkYearText.absent(dates.get(0).value()));
    }
  }
}
