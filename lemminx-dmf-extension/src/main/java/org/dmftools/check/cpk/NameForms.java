package org.dmftools.check.cpk;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.catalog.CpkNameFormText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.xml.XmlElement;

/** A person's name must come to "Surname, Given", without academic titles. */
final class NameForms {
  private static final Pattern DEGREE =
      Pattern.compile(
          "(?<!\\p{L})(?:[Pp]rof|[Dd]oc|Ing|Mgr|MgA|Bc|(?:Ph|MU|JU|RN|MV|Th|Paed)?Dr|CSc|DrSc|Ph\\. ?D)\\.");

  /** A ruler or a person known by origin is entered under the given name. */
  private static final Pattern NO_SURNAME = Pattern.compile(" (?:[IVX]+\\.?$|[IVX]{2,}\\b|ze? )");

  private NameForms() {}

  static void check(CheckContext context, XmlElement name) {
    if (!name.get("type").equals("personal")) {
      return;
    }
    List<XmlElement> parts =
        name.children("namePart").stream()
            .filter(part -> !List.of("date", "termsOfAddress").contains(part.get("type")))
            .toList();
    if (parts.stream().anyMatch(part -> context.isReported(part.span()))) {
      return;
    }
    for (XmlElement part : parts) {
      Matcher degree = DEGREE.matcher(part.value());
      if (degree.find()) {
        context.report(part.mark(), CpkNameFormText.degree(degree.group()));
        return;
      }
    }
    if (parts.size() == 1 && parts.get(0).get("type").isEmpty()) {
      directOrder(context, parts.get(0));
    }
  }

  private static void directOrder(CheckContext context, XmlElement part) {
    String name = part.value().replaceFirst(",$", "");
    int space = name.lastIndexOf(' ');
    if (space > 0 && !name.contains(",") && !NO_SURNAME.matcher(name).find()) {
      String inverted = name.substring(space + 1) + ", " + name.substring(0, space).strip();
      context
          .report(part.mark(), CpkNameFormText.order(name))
          .fix(Fixes.changeValue(context, part, inverted, false));
    }
  }
}
