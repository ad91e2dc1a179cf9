package org.dmftools.rule.cpk;

import java.util.List;
import java.util.regex.Pattern;
import org.dmftools.catalog.CpkPlaceholderText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Prior;
import org.dmftools.crosswalk.Words;
import org.dmftools.document.ModsRecord;
import org.dmftools.xml.XmlElement;

/** Values that only say that nothing is known, unless bracketed as cataloguing rules have them. */
public final class CpkPlaceholder extends PortalCheck {
  private static final List<List<String>> FIELDS =
      List.of(
          List.of("originInfo", "publisher"),
          List.of("originInfo", "agent", "namePart"),
          List.of("originInfo", "place", "placeTerm"),
          List.of("originInfo", "edition"),
          List.of("physicalDescription", "extent"),
          List.of("subject", "topic"),
          List.of("subject", "geographic"),
          List.of("abstract"),
          List.of("identifier"));

  private static final String FIELD_WORD =
      "(?:autor\\p{L}*|nakladatel\\p{L}*|vydavatel\\p{L}*|míst\\p{L}|vydání|vzniku|author|publisher|place)";
  private static final String UNKNOWN =
      "(?:(?:ne|není )(?:znám|uveden|určen|zjištěn)\\p{L}?|bez|anonym|unknown|n a|s n|s l|b m|b n|x{3,}|null|todo)";

  /** Matched against a value's words, joined by spaces. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile("|(?:" + FIELD_WORD + " ){0,2}" + UNKNOWN + "(?: " + FIELD_WORD + "){0,2}");

  @Override
  void judge(CheckContext context, ModsRecord record) {
    XmlElement mods = record.mods();
    for (List<String> path : FIELDS) {
      mods.all(path.toArray(String[]::new)).forEach(field -> judgeField(context, field));
    }
    for (XmlElement name : mods.children("name")) {
      // Beside a given name, "Neznámý" is a surname.
      if (name.children("namePart").size() == 1) {
        judgeField(context, name.children("namePart").get(0));
      }
    }
  }

  private static void judgeField(CheckContext context, XmlElement field) {
    String value = field.value();
    // One pair of brackets may span two fields, as in "[S.l." and "s.n.]".
    boolean lawful = value.contains("[") || value.contains("]") || field.get("type").equals("code");
    // "Bez" alone is the elder tree.
    if (!value.isEmpty()
        && !lawful
        && !value.equalsIgnoreCase("bez")
        && PLACEHOLDER.matcher(String.join(" ", Words.of(value))).matches()) {
      context.report(field.mark(), CpkPlaceholderText.value(value)).unless(Prior.in(field.mark()));
    }
  }
}
