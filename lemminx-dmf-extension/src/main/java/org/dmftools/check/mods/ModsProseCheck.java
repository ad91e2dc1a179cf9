package org.dmftools.check.mods;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.catalog.ModsEtalText;
import org.dmftools.catalog.ModsNamePartText;
import org.dmftools.catalog.ModsNonSortText;
import org.dmftools.catalog.ModsPartNumberText;
import org.dmftools.catalog.ModsText;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.pagination.Pagination;
import org.dmftools.rule.element.ElementForbidden;
import org.dmftools.standard.Old;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** The conditions that the MODS tables state in words, which a row cannot express. */
public final class ModsProseCheck implements Check {
  private static final Set<String> NOT_PERSONS = Set.of("corporate", "conference");
  private static final Pattern ROMAN = Pattern.compile("[IVX]{1,8}\\.?");

  @Override
  public void run(CheckContext context) {
    for (ModsRecord record : context.document().records()) {
      XmlElement mods = record.mods();
      mods.children("titleInfo").forEach(title -> checkNonSort(context, title));
      if (record.level() == Old.PAGE) {
        continue;
      }
      Stream.concat(mods.children("name").stream(), mods.all("subject", "name").stream())
          .forEach(name -> checkNameParts(context, name));
      checkEtAl(context, mods);
      if (record.kind() == Old.kind("set-volume")) {
        mods.all("titleInfo", "partNumber").forEach(number -> checkPartNumber(context, number));
      }
      if (record.level() != Old.CHAP && record.level() != Old.PICT) {
        RuleSets.check(context, record);
        Origins.check(context, record);
      }
    }
  }

  @Override
  public boolean survivesBrokenXml() {
    return true;
  }

  /** An article that ends in an apostrophe or a hyphen clings to the title, and takes no space. */
  private static void checkNonSort(CheckContext context, XmlElement titleInfo) {
    XmlElement nonSort = titleInfo.first("nonSort");
    XmlElement title = titleInfo.first("title");
    if (nonSort == null || nonSort.value().isEmpty() || title == null) {
      return;
    }
    String value = nonSort.value();
    char last = value.charAt(value.length() - 1);
    boolean endsInWord =
        Character.isLetter(last) && Character.getType(last) != Character.MODIFIER_LETTER;
    if (endsInWord
        && nonSort.contentSpan().of(nonSort.source()).endsWith(value)
        && !title.contentSpan().of(title.source()).startsWith(" ")) {
      context
          .report(nonSort.mark(), ModsNonSortText.space(value))
          .fix(
              Fix.manual(
                  ModsText.fixSpace(),
                  () -> List.of(Edit.insert(nonSort.contentSpan().end(), " "))));
    }
  }

  private static void checkNameParts(CheckContext context, XmlElement name) {
    List<XmlAttribute> types =
        name.children("namePart").stream()
            .flatMap(part -> Stream.ofNullable(part.attribute("type")))
            .filter(type -> !context.isReported(type.span()))
            .toList();
    if (!types.isEmpty()) {
      Hints.notValues(context, name, "type", NOT_PERSONS);
    }
    if (NOT_PERSONS.contains(name.get("type")) && !types.isEmpty()) {
      context
          .report(types.get(0).span(), ModsNamePartText.notPerson(name.get("type")))
          .fix(
              Fix.manual(
                  ValueText.fixRemoveAttribute("type"),
                  () -> types.stream().map(Edits::remove).toList()));
    }
  }

  private static void checkEtAl(CheckContext context, XmlElement mods) {
    List<XmlElement> names = mods.children("name");
    names.forEach(name -> ElementForbidden.checkEtAlBesideAuthor(context, name));
    XmlElement etal = mods.first("name", "etal");
    if (etal != null
        && names.size() == 1
        && mods.first("name", "namePart") == null
        && !context.isReported(names.get(0).span())) {
      context.report(etal.nameSpan(), ModsEtalText.alone());
    }
  }

  private static void checkPartNumber(CheckContext context, XmlElement number) {
    if (ROMAN.matcher(number.value()).matches()) {
      Draft draft = context.report(number.mark(), ModsPartNumberText.roman(number.value()));
      Pagination.describe(List.of(number.value()), 0)
          .map(label -> Integer.toString(label.first().number()))
          .ifPresent(arabic -> draft.fix(Fixes.changeValue(context, number, arabic, false)));
    }
  }
}
