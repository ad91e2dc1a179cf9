package org.dmftools.rule.mods;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.catalog.ModsNamePartText;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Hints;
import org.dmftools.check.Prior;
import org.dmftools.check.RecordCheck;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edits;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Only the parts of a person's name have types. */
public final class ModsNamePart implements RecordCheck {
  private static final Set<String> NOT_PERSONS = Set.of("corporate", "conference");

  @Override
  public void run(CheckContext context, ModsRecord record) {
    if (record.level().isPage()) {
      return;
    }
    XmlElement mods = record.mods();
    for (XmlElement name : Iterables.concat(mods.children("name"), mods.all("subject", "name"))) {
      List<XmlAttribute> types =
          name.children("namePart").stream()
              .flatMap(part -> Stream.ofNullable(part.attribute("type")))
              .toList();
      context.withUnreported(
          types, type -> Prior.in(type.span()), (later, sound) -> judge(later, name, sound));
    }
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
