package org.dmftools.standard;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.dmftools.catalog.DataNode;
import org.jspecify.annotations.Nullable;

/** How the validator finds the descriptive records of a METS, and picks a profile for each. */
public final class ValidatorRecords {
  /**
   * A profile of a level.
   *
   * @param genre the genre that calls for it; null for a level's only one
   * @param beside the level that the file must describe too
   */
  public record Kind(String trait, @Nullable String genre, @Nullable String beside) {}

  /**
   * A level, which it knows by a word in the ID of a section.
   *
   * @param identifiers the types that Dublin Core must have
   */
  public record Described(String stem, List<Kind> kinds, List<String> identifiers) {}

  private final String modsPrefix;
  private final String dcPrefix;
  private final List<Described> levels = new ArrayList<>();

  ValidatorRecords(DataNode file, Standard standard) {
    file.only("prefixes", "levels");
    DataNode prefixes = file.get("prefixes").only("mods", "dc");
    modsPrefix = prefixes.get("mods").text();
    dcPrefix = prefixes.get("dc").text();
    List<String> stems = standard.levels().all().stream().map(Level::stem).toList();
    Predicate<DataNode> applies =
        entry -> ValidatorStance.covers(entry, standard.family().versions(), standard.version());
    for (DataNode level : file.members("levels")) {
      level.only("kinds", "identifiers", "from", "to");
      List<Kind> kinds =
          level.get("kinds").members().stream()
              .map(kind -> kind.only("genre", "beside", "from", "to"))
              .filter(applies)
              .map(
                  kind ->
                      new Kind(
                          kind.key(),
                          kind.optionalText("genre"),
                          kind.find("beside").map(stem -> stem.oneOf(stems)).orElse(null)))
              .toList();
      if (applies.test(level)) {
        levels.add(
            new Described(level.keyOneOf(stems, "level"), kinds, level.texts("identifiers")));
      }
    }
  }

  /** What the ID of a MODS section starts with. */
  public String modsPrefix() {
    return modsPrefix;
  }

  public String dcPrefix() {
    return dcPrefix;
  }

  public List<Described> levels() {
    return Collections.unmodifiableList(levels);
  }
}
