package org.dmftools.rule.cpk;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dmftools.catalog.CpkIdentifierRepeatedText;
import org.dmftools.catalog.IdentifierSeveralText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.crosswalk.Words;
import org.dmftools.document.ModsRecord;
import org.dmftools.xml.XmlElement;

/** A record has at most one valid number of the national bibliography, and one of OCLC. */
public final class CpkIdentifierRepeated extends PortalCheck {
  @Override
  void judge(CheckContext context, ModsRecord record) {
    judgeType(context, record.identifiers("ccnb"), "čČNB");
    judgeType(context, record.identifiers("oclc"), "OCN");
  }

  private static void judgeType(CheckContext context, List<XmlElement> identifiers, String label) {
    Map<String, XmlElement> distinct = new LinkedHashMap<>();
    identifiers.forEach(each -> distinct.putIfAbsent(Words.key(each.value()), each));
    distinct.remove("");
    List<XmlElement> valid = List.copyOf(distinct.values());
    for (XmlElement other : valid.stream().skip(1).toList()) {
      context
          .report(other.mark(), CpkIdentifierRepeatedText.valid(label, valid.get(0).value()))
          .replacing(Prior.at(other.mark()).of(IdentifierSeveralText.rule()))
          .fix(Fixes.cancel(context, other));
    }
  }
}
