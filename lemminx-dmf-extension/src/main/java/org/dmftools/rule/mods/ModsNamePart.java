package org.dmftools.rule.mods;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.ModsNamePartText;
import org.dmftools.catalog.ModsText;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.check.Prior;
import org.dmftools.check.RecordCheck;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.rule.support.Alike;
import org.dmftools.standard.Level;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Only the parts of a person's name have types, and each holds what its type says. */
public final class ModsNamePart implements RecordCheck {
  private static final Set<String> NOT_PERSONS = Set.of("corporate", "conference");
  private static final Pattern YEAR = Pattern.compile("\\d{4}");
  private static final Pattern YEARS = Pattern.compile("(\\d{4})-(\\d{4})");
  private static final Pattern INVERTED = Pattern.compile("[^,\\d]+, \\p{Lu}[^,\\d]+,?");

  private static final Pattern LIFE =
      Pattern.compile("(?<!\\d)\\d{4} ?\\p{Pd} ?(?:\\d{4}(?!\\d)|(?=\\)?$))");

  /** Authority records also have "1950-", "-1415", "347-420" and wordings such as "asi 1370". */
  private static final Pattern AUTHORITY_DATES =
      Pattern.compile(
          "(?:\\d{1,4}\\??)?-(?:\\d{1,4}\\??)?[.,]?|(?=.*\\d)(?=.*\\p{L}).*", Pattern.DOTALL);

  @Override
  public void run(CheckContext context, ModsRecord record) {
    if (record.level().isPage()) {
      return;
    }
    XmlElement mods = record.mods();
    for (XmlElement name :
        Iterables.concat(
            mods.children("name"), mods.all("subject", "name"), relatedNames(record))) {
      List<XmlAttribute> types =
          name.children("namePart").stream()
              .flatMap(part -> Stream.ofNullable(part.attribute("type")))
              .toList();
      context.withUnreported(
          types, type -> Prior.in(type.span()), (later, sound) -> judge(later, name, sound));
      name.children("namePart").forEach(part -> narrowType(context, name, part));
      if (!NOT_PERSONS.contains(name.get("type"))) {
        partsOf(name, "date").forEach(dates -> judgeDates(context, dates));
      }
    }
    for (XmlElement name : mods.children("name")) {
      if (name.get("type").equals("personal")) {
        judgeDivision(context, name, record.level());
      }
    }
    judgeYears(context, mods);
    if (record.level().isPart()) {
      judgeUndivided(context, mods);
    }
    if (!record.kind().dividesSubjectNames()) {
      context.withUnreported(
          mods.all("subject", "name").stream()
              .filter(name -> partsOf(name, "family").size() == 1)
              .filter(name -> !partsOf(name, "given").isEmpty())
              .toList(),
          name -> Prior.in(name.span()),
          ModsNamePart::reportDividedSubjects);
    }
  }

  /** Only the table of what owns the pages has related items. */
  private static List<XmlElement> relatedNames(ModsRecord record) {
    return record.level().ownsPages() ? record.mods().all("relatedItem", "name") : List.of();
  }

  /** Only a notice, since converters of MARC divide every name alike. */
  private static void reportDividedSubjects(CheckContext context, List<XmlElement> names) {
    XmlElement first = names.get(0);
    context
        .report(partsOf(first, "family").get(0).mark(), ModsNamePartText.subject(inverted(first)))
        .atMost(Severity.INFO)
        .fix(
            Fix.manual(
                ModsText.fixWholeSubjects(),
                () -> names.stream().flatMap(ModsNamePart::makeWhole).toList()));
  }

  private static String inverted(XmlElement name) {
    return joined(partsOf(name, "family")).replaceFirst(",$", "")
        + ", "
        + joined(partsOf(name, "given"));
  }

  private static Stream<Edit> makeWhole(XmlElement name) {
    XmlElement family = partsOf(name, "family").get(0);
    return Stream.concat(
        Stream.of(
            Edits.remove(Objects.requireNonNull(family.attribute("type"))),
            Edits.setValue(family, inverted(name))),
        partsOf(name, "given").stream().map(Edits::remove));
  }

  private static void narrowType(CheckContext context, XmlElement name, XmlElement part) {
    if (!AUTHORITY_DATES.matcher(part.value()).matches()) {
      Hints.notValues(context, part, "type", Set.of("date"));
    }
    for (String single : List.of("given", "family")) {
      if (partsOf(name, single).stream().anyMatch(other -> !other.equals(part))) {
        Hints.notValues(context, part, "type", Set.of(single));
      }
    }
  }

  private static List<XmlElement> partsOf(XmlElement name, String type) {
    return name.children("namePart").stream()
        .filter(part -> part.get("type").equals(type) && !part.value().isEmpty())
        .toList();
  }

  private static void judgeDates(CheckContext context, XmlElement dates) {
    String value = dates.value();
    Matcher years = YEARS.matcher(value);
    boolean wrong =
        years.matches()
            ? years.group(1).compareTo(years.group(2)) > 0
            : !AUTHORITY_DATES.matcher(value).matches();
    if (wrong) {
      Draft draft =
          context
              .report(dates.mark(), ModsNamePartText.dates(value))
              .unless(Prior.in(dates.span()));
      List<String> found = YEAR.matcher(value).results().map(MatchResult::group).toList();
      if (found.size() == 2 && found.get(0).compareTo(found.get(1)) <= 0) {
        draft.fix(Fixes.changeValue(context, dates, String.join("-", found), false));
      }
    }
  }

  /** The DMF only recommends one element for all given names; the PPM demands it of inner parts. */
  private static void judgeDivision(CheckContext context, XmlElement name, Level level) {
    List<XmlElement> given = partsOf(name, "given");
    List<XmlElement> untyped = partsOf(name, "");
    List<XmlElement> family = partsOf(name, "family");
    if (family.size() > 1) {
      // Only a notice, since the two may be one person's.
      context
          .report(family.get(1).mark(), ModsNamePartText.family(family.get(1).value()))
          .atMost(Severity.INFO)
          .unless(Prior.in(name.span()));
    } else if (given.size() > 1) {
      Draft draft =
          context
              .report(given.get(1).mark(), ModsNamePartText.given(joined(given)))
              .fix(join(given));
      if (level.isInnerPart()) {
        draft.clause("PPM 2.2");
      } else {
        draft.atMost(Severity.INFO);
      }
    } else if (untyped.size() > 1) {
      context
          .report(untyped.get(1).mark(), ModsNamePartText.untyped())
          .unless(Prior.in(name.span()));
    }
  }

  /** Not in a subject, whose name may stand whole. One finding, as a converter treats all alike. */
  private static void judgeYears(CheckContext context, XmlElement mods) {
    context.withUnreported(
        mods.children("name").stream()
            .filter(name -> name.get("type").equals("personal") && !partsWithYears(name).isEmpty())
            .toList(),
        name -> Prior.in(name.span()),
        (later, names) -> {
          XmlElement part = partsWithYears(names.get(0)).get(0);
          later.report(
              part.mark(), ModsNamePartText.years(part.value(), Alike.others(names.size() - 1)));
        });
  }

  private static List<XmlElement> partsWithYears(XmlElement name) {
    return name.children("namePart").stream()
        .filter(part -> !part.get("type").equals("date") && LIFE.matcher(part.value()).find())
        .toList();
  }

  /** A converter leaves all the names of a record alike, so they share one notice. */
  private static void judgeUndivided(CheckContext context, XmlElement mods) {
    List<XmlElement> undivided =
        mods.children("name").stream()
            .filter(
                name -> name.get("type").equals("personal") && partsOf(name, "given").size() < 2)
            .map(name -> partsOf(name, ""))
            .filter(parts -> parts.size() == 1 && INVERTED.matcher(parts.get(0).value()).matches())
            .map(parts -> parts.get(0))
            .toList();
    if (!undivided.isEmpty()) {
      XmlElement first = undivided.get(0);
      context
          .report(
              first.mark(),
              ModsNamePartText.undivided(first.value(), Alike.others(undivided.size() - 1)))
          .atMost(Severity.INFO);
    }
  }

  private static String joined(List<XmlElement> parts) {
    return parts.stream().map(XmlElement::value).collect(Collectors.joining(" "));
  }

  private static Fix join(List<XmlElement> parts) {
    return Fix.manual(
            ModsText.fixJoin(joined(parts)),
            () -> List.of(Edits.setValue(parts.get(0), joined(parts))))
        .and(() -> parts.stream().skip(1).map(Edits::remove).toList());
  }

  private static void judge(CheckContext context, XmlElement name, List<XmlAttribute> types) {
    Hints.notValues(context, name, "type", NOT_PERSONS);
    if (NOT_PERSONS.contains(name.get("type"))) {
      context
          .report(types.get(0).span(), ModsNamePartText.notPerson(name.get("type")))
          .fix(
              Fix.manual(
                  ValueText.fixRemoveAttribute("type"),
                  () -> types.stream().map(Edits::remove).toList()));
    }
  }
}
