package org.dmftools.standard;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.dmftools.catalog.DataNode;
import org.jspecify.annotations.Nullable;

/** The signs by which a family's files are told from those of the others. */
public final class Marks {
  /**
   * A stand-alone record that reads as one of the primary family's, and yet is of this one.
   *
   * @param stem the primary family's level that it reads as
   * @param byIssuance whether it must have one of this family's values of {@code issuance}
   */
  public record Lookalike(String stem, List<String> has, List<String> lacks, boolean byIssuance) {}

  private final List<String> metsTypes;
  private final List<String> divTypes;
  private final List<String> idPrefixes = new ArrayList<>();
  private final @Nullable Pattern genres;
  private final List<String> genreTypes;
  private final List<String> issuance;
  private final List<Lookalike> lookalikes = new ArrayList<>();

  Marks(DataNode node, Levels ofPrimary) {
    node.only("metsTypes", "divTypes", "stems", "genres", "genreTypes", "issuance", "lookalikes");
    metsTypes = node.texts("metsTypes").stream().map(Spelling::fold).toList();
    divTypes = node.texts("divTypes");
    for (String stem : node.texts("stems")) {
      idPrefixes.add(IdRole.MODS_SECTION.prefix() + stem);
      idPrefixes.add(IdRole.MODS_RECORD.prefix() + stem);
    }
    genres = node.find("genres").map(DataNode::pattern).orElse(null);
    genreTypes = node.texts("genreTypes");
    issuance = node.texts("issuance");
    for (DataNode each : node.items("lookalikes")) {
      each.only("level", "has", "lacks", "byIssuance");
      lookalikes.add(
          new Lookalike(
              ofPrimary.namedBy(each.get("level")).stem(),
              each.texts("has"),
              each.texts("lacks"),
              each.flag("byIssuance", false)));
    }
  }

  /** Whether the TYPE of a METS starts, in any spelling, with one of the family's words. */
  public boolean hasMetsType(String type) {
    return metsTypes.stream().anyMatch(Spelling.fold(type)::startsWith);
  }

  /** Whether the TYPE of a structure map's outer div is one that only this family has. */
  public boolean hasDivType(String type) {
    return divTypes.contains(type);
  }

  /** Whether the ID of a MODS record or section names a level that only this family has. */
  public boolean hasId(String id) {
    for (String prefix : idPrefixes) {
      if (id.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  public boolean hasGenre(String genre) {
    return genres != null && genres.matcher(genre).matches();
  }

  public boolean hasGenreType(String type) {
    return genreTypes.contains(type);
  }

  public boolean hasIssuance(String value) {
    return issuance.contains(value);
  }

  public List<Lookalike> lookalikes() {
    return Collections.unmodifiableList(lookalikes);
  }
}
