package org.dmftools.rule.value;

import java.util.Optional;
import java.util.UUID;
import org.dmftools.catalog.DateFormatText;
import org.dmftools.catalog.DateIssuedText;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.ValueFormatText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.rule.date.DateFormat;
import org.dmftools.rule.date.DateIssued;
import org.dmftools.rule.date.DatePeriod;
import org.dmftools.rule.identifier.IdentifierCcnb;
import org.dmftools.rule.identifier.IdentifierIsbn;
import org.dmftools.rule.identifier.IdentifierIsmn;
import org.dmftools.rule.identifier.IdentifierIssn;
import org.dmftools.rule.identifier.IdentifierSigla;
import org.dmftools.rule.identifier.IdentifierUrnnbn;
import org.dmftools.rule.identifier.IdentifierUuid;
import org.dmftools.rule.support.FormatFault;
import org.dmftools.standard.FormatName;
import org.dmftools.standard.Row;
import org.dmftools.xml.XmlValue;

/** Hands a value to the rule for the format that its row names. */
public final class Formats {
  private Formats() {}

  public static void check(CheckContext context, XmlValue node, Row row) {
    FormatName format = row.format();
    if (format != null) {
      judge(format, node.value()).ifPresent(fault -> report(context, node, row, fault));
    }
  }

  static Optional<FormatFault> judge(FormatName format, String value) {
    return switch (format) {
      case UUID -> IdentifierUuid.judge(value);
      case URNNBN -> IdentifierUrnnbn.judge(value);
      case CCNB -> IdentifierCcnb.judge(value);
      case ISBN -> IdentifierIsbn.judge(value);
      case ISMN -> IdentifierIsmn.judge(value);
      case ISSN -> IdentifierIssn.judge(value);
      case ISSN_HYPHENATED -> IdentifierIssn.judgeHyphenated(value);
      case SIGLA -> IdentifierSigla.judge(value);
      case MD5 -> ValueFormat.md5(value);
      case PUID -> ValueFormat.puid(value);
      case INTEGER -> ValueFormat.count(value);
      case BYTES -> ValueFormat.size(value);
      case YEAR -> ValueFormat.year(value);
      case DATE -> DateFormat.judge(value, DateFormat.Precision.DAY);
      case DATE_TIME_MINUTES -> DateFormat.judge(value, DateFormat.Precision.MINUTE);
      case DATE_TIME_SECONDS -> DateFormat.judge(value, DateFormat.Precision.SECOND);
      case DATE_ISSUED -> DateIssued.judge(value);
      case DATE_ISSUED_BRACKETED -> DateIssued.judgeAllowingBrackets(value);
      case DATE_CATALOGUED -> DateIssued.judgeCatalogued(value);
      case DATE_CODED -> DateIssued.judgeCoded(value);
      case PERIOD -> DatePeriod.judge(value);
      case PERIOD_YEARS -> DatePeriod.judgeYears(value);
      case NUMBERING -> ValueNumbering.judge(value);
    };
  }

  private static void report(CheckContext context, XmlValue node, Row row, FormatFault found) {
    Rule rule = found.complaint().rule();
    boolean isoDate = rule.equals(DateFormatText.rule());
    FormatFault fault = isoDate ? DateFormat.suitedTo(node, found) : found;
    Draft draft =
        context
            .report(node.valueSpan(), fault.complaint())
            .atMost(row.valuesAtMost())
            .atMost(fault.atMost());
    // Identifiers and dates of issue have clauses of their own.
    if (isoDate || rule.equals(ValueFormatText.rule())) {
      draft.clause(row.clause());
    }
    String correction = fault.correction();
    if (correction != null) {
      Fix fix = Schemes.respell(context, node, row, correction, fault.certain());
      draft.fix(
          rule.equals(DateIssuedText.rule()) ? DateIssued.qualified(fix, node, correction) : fix);
    }
  }
}
