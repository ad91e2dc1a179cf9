package org.dmftools.rule.dc;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmftools.check.Advice;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Hints;
import org.dmftools.check.Prior;
import org.dmftools.crosswalk.Comparison;
import org.dmftools.crosswalk.DcValue;
import org.dmftools.document.ModsRecord;
import org.dmftools.xml.XmlElement;

/** Dublin Core is a second copy of a record, and shows how a fault of the MODS should be mended. */
public final class DublinCoreHints extends DublinCoreCheck {
  private static final Splitter PARTS = Splitter.on(',').trimResults().omitEmptyStrings();

  @Override
  void judge(CheckContext context, Compared compared) {
    keepBlankParts(context, compared.comparison());
    supplyNameParts(context, compared);
    keepResourceType(context, compared);
  }

  /** A blank part of a value that Dublin Core still has whole is to be filled, not removed. */
  private static void keepBlankParts(CheckContext context, Comparison comparison) {
    Stream.concat(
            comparison.missing().stream(),
            comparison.conflicts().stream().map(Comparison.Conflict::value))
        .flatMap(value -> blanksIn(value).stream())
        .forEach(blank -> Hints.keep(context, blank));
  }

  private static void supplyNameParts(CheckContext context, Compared compared) {
    for (DcValue value : compared.comparison().values()) {
      List<XmlElement> blanks = value.source().name().equals("name") ? blanksIn(value) : List.of();
      if (blanks.size() == 1 && blanks.get(0).name().equals("namePart")) {
        lostPart(compared.record(), value)
            .ifPresent(part -> Hints.value(context, blanks.get(0), part));
      }
    }
  }

  /** Where the model agrees only through typeOfResource, it is the genre that is out of date. */
  private static void keepResourceType(CheckContext context, Compared compared) {
    XmlElement resource = compared.record().mods().first("typeOfResource");
    if (resource != null && compared.comparison().hasModelOfResource()) {
      context.advise(Advice.forbid(Prior.at(resource.mark()), fix -> !fix.safe()));
    }
  }

  private static List<XmlElement> blanksIn(DcValue value) {
    return value.source().children().stream().filter(XmlElement::isEmpty).toList();
  }

  /** The one part that a name has in Dublin Core beyond those left in MODS. */
  private static Optional<String> lostPart(ModsRecord record, DcValue name) {
    List<String> left = PARTS.splitToList(name.text());
    return record.dc(name.name()).stream()
        .map(copy -> PARTS.splitToList(copy.value()))
        .filter(parts -> parts.size() == left.size() + 1 && parts.containsAll(left))
        .flatMap(parts -> parts.stream().filter(part -> !left.contains(part)))
        .findFirst();
  }
}
