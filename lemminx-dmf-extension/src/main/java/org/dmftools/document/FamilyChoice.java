package org.dmftools.document;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dmftools.standard.Families;
import org.dmftools.standard.Family;
import org.dmftools.standard.KnownFamily;
import org.dmftools.standard.Marks;
import org.dmftools.xml.XmlElement;

/** Tells a file's family by the {@link Marks} of each. */
final class FamilyChoice {
  private FamilyChoice() {}

  /** The TYPE decides, else the divs and sections. Empty for a METS with no family's marks. */
  static Optional<KnownFamily> ofMets(XmlElement root) {
    String type = root.get("TYPE");
    List<String> divTypes = outerDivTypes(root);
    // The primary family comes last, since files of the others are often made from its templates.
    List<KnownFamily> all =
        Stream.concat(Families.others().stream(), Stream.of(Families.primary())).toList();
    return first(all, family -> hasType(family, type))
        .or(() -> first(all, family -> hasContent(family.marks(), root, divTypes)));
  }

  static List<String> outerDivTypes(XmlElement mets) {
    return mets.all("structMap", "div").stream().map(div -> div.get("TYPE")).toList();
  }

  private static boolean hasType(KnownFamily family, String type) {
    return family.marks().hasMetsType(type)
        || (family instanceof Family judged && judged.metsNames().type().equals(type));
  }

  private static boolean hasContent(Marks marks, XmlElement mets, List<String> divTypes) {
    return divTypes.stream().anyMatch(marks::hasDivType)
        || mets.children("dmdSec").stream().anyMatch(section -> marks.hasId(section.get("ID")));
  }

  /** Empty for a MODS file in which no record names a level. */
  static Optional<KnownFamily> ofMods(XmlElement root) {
    Optional<KnownFamily> marked =
        first(
            Families.others(),
            family -> family instanceof Family judged && hasOwnRecord(judged, root));
    if (marked.isPresent()) {
      return marked;
    }
    List<ModsRecord> records = new RecordReader(Families.primary().levels()).standalone(root);
    return records.isEmpty()
        ? Optional.empty()
        : first(
                Families.others(),
                family -> records.stream().anyMatch(record -> isLookalike(family.marks(), record)))
            .or(() -> Optional.of(Families.primary()));
  }

  /** Whether a record has no sign of any family but the primary one. */
  static boolean isUnmarked(XmlElement mods) {
    return Families.others().stream()
        .map(KnownFamily::marks)
        .noneMatch(marks -> namesLevel(marks, mods) || hasIssuance(marks, mods));
  }

  private static boolean hasOwnRecord(Family family, XmlElement root) {
    return new RecordReader(family.levels())
        .standalone(root).stream().anyMatch(record -> namesLevel(family.marks(), record.mods()));
  }

  private static boolean namesLevel(Marks marks, XmlElement mods) {
    return marks.hasId(mods.get("ID"))
        || mods.children("genre").stream()
            .anyMatch(
                genre -> marks.hasGenre(genre.value()) || marks.hasGenreType(genre.get("type")));
  }

  private static boolean hasIssuance(Marks marks, XmlElement mods) {
    return mods.all("originInfo", "issuance").stream()
        .anyMatch(issuance -> marks.hasIssuance(issuance.value()));
  }

  private static boolean isLookalike(Marks marks, ModsRecord record) {
    XmlElement mods = record.mods();
    return marks.lookalikes().stream()
        .anyMatch(
            like ->
                like.stem().equals(record.level().stem())
                    && like.has().stream().allMatch(path -> ModsPaths.has(mods, path))
                    && like.lacks().stream().noneMatch(path -> ModsPaths.has(mods, path))
                    && (!like.byIssuance() || hasIssuance(marks, mods)));
  }

  private static Optional<KnownFamily> first(
      List<KnownFamily> families, Predicate<KnownFamily> fits) {
    return families.stream().filter(fits).findFirst();
  }
}
