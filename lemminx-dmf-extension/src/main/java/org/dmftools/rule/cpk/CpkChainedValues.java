package org.dmftools.rule.cpk;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.catalog.CpkChainedValuesText;
import org.dmftools.catalog.CpkText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Prior;
import org.dmftools.crosswalk.Words;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.xml.XmlElement;

/** Several values of one rank in one element, which the portal would index as one. */
public final class CpkChainedValues extends PortalCheck {
  private static final Pattern SEMICOLON = Pattern.compile(";");

  /** ISBD puts a colon before each further publisher. */
  private static final Pattern BETWEEN_PUBLISHERS = Pattern.compile(";| : ");

  private static final Pattern BRACKETED = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]");

  /** The attributes that are as true of each value as of the chain. */
  private static final Set<String> OF_EVERY_VALUE =
      Set.of(
          "type",
          "authority",
          "authorityURI",
          "edition",
          "lang",
          "xml:lang",
          "script",
          "transliteration",
          "supplied");

  @Override
  void judge(CheckContext context, ModsRecord record) {
    XmlElement mods = record.mods();
    Stream.of(
            mods.all("name", "namePart"),
            mods.all("originInfo", "publisher"),
            mods.all("originInfo", "agent", "namePart"),
            mods.all("originInfo", "place", "placeTerm"),
            mods.all("subject", "topic"),
            mods.all("subject", "geographic"),
            mods.all("subject", "temporal"),
            mods.all("genre"),
            mods.all("classification"),
            mods.all("identifier"))
        .flatMap(List::stream)
        .forEach(field -> judgeField(context, field));
  }

  private static void judgeField(CheckContext context, XmlElement field) {
    List<String> values = split(field);
    if (values.size() < 2) {
      return;
    }
    Draft draft =
        context
            .report(field.mark(), CpkChainedValuesText.several(field.name(), values))
            .unless(Prior.in(field.mark()));
    // Each name needs its own role, and each identifier its own type: that takes a person.
    if (!field.name().equals("namePart") && !field.name().equals("identifier")) {
      draft.fix(Fix.manual(CpkText.fixSplit(field.name()), () -> repeat(field, values)));
    }
  }

  private static List<String> split(XmlElement field) {
    String value = field.value();
    String outside =
        BRACKETED.matcher(value).replaceAll(match -> "_".repeat(match.group().length()));
    Matcher separator =
        (field.name().equals("publisher") ? BETWEEN_PUBLISHERS : SEMICOLON).matcher(outside);
    List<String> values = new ArrayList<>();
    int start = 0;
    while (separator.find()) {
      values.add(value.substring(start, separator.start()).strip());
      start = separator.end();
    }
    values.add(value.substring(start).strip());
    values.removeIf(part -> Words.key(part).isEmpty());
    return values;
  }

  private static List<Edit> repeat(XmlElement field, List<String> values) {
    // Two terms in one place would name the same place.
    XmlElement place = field.name().equals("placeTerm") ? field.parent() : null;
    List<NewElement> added = new ArrayList<>();
    for (String value : values.subList(1, values.size())) {
      NewElement copy = new NewElement(field.namespace(), field.name()).text(value);
      field.attributes().stream()
          .filter(each -> OF_EVERY_VALUE.contains(each.name()))
          .forEach(each -> copy.attribute(each.name(), each.value()));
      added.add(place == null ? copy : new NewElement(place.namespace(), place.name()).add(copy));
    }
    return List.of(
        Edits.setValue(field, values.get(0)),
        Edits.insertAfter(place == null ? field : place, added));
  }
}
