package org.dmftools.rule.cpk;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.catalog.CpkNameFormText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.document.ModsRecord;
import org.dmftools.xml.XmlElement;

/** A person's name must come to "Surname, Given", without academic titles. */
public final class CpkNameForm extends PortalCheck {
  private static final Pattern DEGREE =
      Pattern.compile(
          "(?<!\\p{L})(?:[Pp]rof|[Dd]oc|Ing|Mgr|MgA|Bc|(?:Ph|MU|JU|RN|MV|Th|Paed)?Dr|CSc|DrSc|Ph\\. ?D)\\.");

  /** A ruler or a person known by origin is entered under the given name. */
  private static final Pattern NO_SURNAME = Pattern.compile(" (?:[IVX]+\\.?$|[IVX]{2,}\\b|ze? )");

  @Override
  void judge(CheckContext context, ModsRecord record) {
    record.mods().children("name").stream()
        .filter(name -> name.get("type").equals("personal"))
        .forEach(name -> judgeName(context, name));
  }

  private static void judgeName(CheckContext context, XmlElement name) {
    List<XmlElement> parts =
        name.children("namePart").stream()
            .filter(part -> !List.of("date", "termsOfAddress").contains(part.get("type")))
            .toList();

    for (XmlElement part : parts) {
      Matcher degree = DEGREE.matcher(part.value());
      if (degree.find()) {
        context
            .report(part.mark(), CpkNameFormText.degree(degree.group()))
            .unless(Prior.in(parts.stream().map(XmlElement::span).toList()));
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
          .unless(Prior.in(part.span()))
          .fix(Fixes.changeValue(context, part, inverted, false));
    }
  }
}
