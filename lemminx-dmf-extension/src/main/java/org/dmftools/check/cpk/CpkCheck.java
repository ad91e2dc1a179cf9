package org.dmftools.check.cpk;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.CpkIdentifierRepeatedText;
import org.dmftools.catalog.CpkText;
import org.dmftools.catalog.CpkYearText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.crosswalk.InStep;
import org.dmftools.crosswalk.Words;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.standard.Old;
import org.dmftools.xml.XmlElement;

/** What harms de-duplication and indexing in Knihovny.cz. Runs only when the user asks for it. */
public final class CpkCheck implements Check {
  /** The name under {@code ruleSets}. */
  static final String RULE_SET = "cpk";

  private static final Pattern YEAR = Pattern.compile("(?<!\\d)\\d{4}(?!\\d)");

  @Override
  public void run(CheckContext context) {
    if (!context.settings().usesRuleSet(RULE_SET)) {
      return;
    }
    for (ModsRecord record : context.document().records()) {
      if (isSent(record)) {
        year(context, record);
        soleIdentifier(context, record, "ccnb", "čČNB");
        soleIdentifier(context, record, "oclc", "OCN");
        Placeholders.check(context, record.mods());
        ChainedValues.check(context, record.mods());
        record.mods().children("name").forEach(name -> NameForms.check(context, name));
      }
    }
  }

  /** Whether the portal gets the record. */
  static boolean isSent(ModsRecord record) {
    return record.level() == Old.TITLE || record.level() == Old.VOLUME;
  }

  private static void year(CheckContext context, ModsRecord record) {
    List<XmlElement> dates =
        Stream.of("dateIssued", "dateCreated", "copyrightDate")
            .flatMap(name -> record.mods().all("originInfo", name).stream())
            .filter(date -> !date.value().isEmpty())
            .toList();
    if (!dates.isEmpty() && dates.stream().noneMatch(date -> YEAR.matcher(date.value()).find())) {
      context.report(dates.get(0).mark(), CpkYearText.absent(dates.get(0).value()));
    }
  }

  private static void soleIdentifier(
      CheckContext context, ModsRecord record, String type, String label) {
    Map<String, XmlElement> distinct = new LinkedHashMap<>();
    record.identifiers(type).forEach(each -> distinct.putIfAbsent(Words.key(each.value()), each));
    distinct.remove("");
    List<XmlElement> valid = List.copyOf(distinct.values());
    Analysis analysis = context.analysis();
    for (XmlElement other : valid.stream().skip(1).toList()) {
      context
          .report(other.mark(), CpkIdentifierRepeatedText.valid(label, valid.get(0).value()))
          .fix(Fix.manual(CpkText.fixCancel(other.value()), () -> cancel(analysis, other)));
    }
  }

  private static List<Edit> cancel(Analysis analysis, XmlElement identifier) {
    List<Edit> edits = new ArrayList<>(InStep.removed(analysis, identifier));
    edits.add(Edits.setAttribute(identifier, "invalid", "yes"));
    return edits;
  }
}
