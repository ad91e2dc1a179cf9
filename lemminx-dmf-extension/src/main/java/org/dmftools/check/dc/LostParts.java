package org.dmftools.check.dc;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Hints;
import org.dmftools.crosswalk.Comparison;
import org.dmftools.crosswalk.DcValue;
import org.dmftools.document.ModsRecord;
import org.dmftools.xml.XmlElement;

/** A blank part of a value that Dublin Core still has whole is to be filled, not removed. */
final class LostParts {
  private static final Splitter PARTS = Splitter.on(',').trimResults().omitEmptyStrings();

  private LostParts() {}

  static void offer(CheckContext context, ModsRecord record, Comparison comparison) {
    Stream.concat(
            comparison.missing().stream(),
            comparison.conflicts().stream().map(Comparison.Conflict::value))
        .flatMap(value -> blanksIn(value).stream())
        .forEach(blank -> Hints.keep(context, blank));
    for (DcValue value : comparison.values()) {
      List<XmlElement> blanks = value.source().name().equals("name") ? blanksIn(value) : List.of();
      if (blanks.size() == 1 && blanks.get(0).name().equals("namePart")) {
        lostPart(record, value).ifPresent(part -> Hints.value(context, blanks.get(0), part));
      }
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
