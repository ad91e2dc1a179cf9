package org.dmftools.document;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.dmftools.standard.Level;
import org.dmftools.standard.RecordKind;
import org.dmftools.xml.XmlElement;

/** Tells which of its level's kinds a record is: by its genre, else by its type of resource. */
final class RecordKinds {
  private RecordKinds() {}

  /** {@code described} are the levels that the file has records of. */
  static RecordKind of(Level level, XmlElement mods, Set<Level> described) {
    if (level.kinds().size() == 1) {
      return level.kinds().get(0);
    }
    List<RecordKind> possible =
        level.kinds().stream().filter(kind -> kind.isPossibleBeside(described)).toList();
    return firstNamed(mods.children("genre"), possible, RecordKind::hasGenre)
        .or(() -> ofResource(possible, mods))
        .orElseGet(() -> level.plainKind(described));
  }

  static Optional<RecordKind> ofResource(List<RecordKind> kinds, XmlElement mods) {
    return firstNamed(mods.children("typeOfResource"), kinds, RecordKind::hasResource);
  }

  private static Optional<RecordKind> firstNamed(
      List<XmlElement> elements, List<RecordKind> kinds, BiPredicate<RecordKind, String> names) {
    // A genre with an authority is the catalogue's own, which may happen to be spelt like ours.
    return elements.stream()
        .sorted(Comparator.comparing(element -> element.attribute("authority") != null))
        .flatMap(element -> kinds.stream().filter(kind -> names.test(kind, element.value())))
        .findFirst();
  }
}
