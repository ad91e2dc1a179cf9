package org.dmftools.document;

import com.google.common.collect.ImmutableSet;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.dmftools.standard.Spelling;

/** A level of description. The names are those used in IDs (DMF 7.3.1), in the DMF's order. */
public enum Level {
  TITLE("title"),
  VOLUME("volume", "cartographic", "graphic", "sheetmusic"),
  CHAP("chapter"),
  PICT("picture"),
  SUPPL("supplement"),
  PAGE("page", "reprepage");

  private final ImmutableSet<String> genres;

  Level(String... genres) {
    this.genres = ImmutableSet.copyOf(genres);
  }

  /** The level that an ID names, however badly it is formed otherwise. */
  public static Optional<Level> ofId(String id) {
    String upper = id.toUpperCase(Locale.ROOT);
    for (Level level : values()) {
      if (upper.contains(level.name())) {
        return Optional.of(level);
      }
    }
    return Optional.empty();
  }

  public static Optional<Level> ofGenre(String genre) {
    String folded = Spelling.fold(genre);
    return Arrays.stream(values()).filter(level -> level.genres.contains(folded)).findFirst();
  }
}
