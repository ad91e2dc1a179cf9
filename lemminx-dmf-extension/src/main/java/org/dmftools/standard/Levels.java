package org.dmftools.standard;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.dmftools.catalog.DataNode;

/** A family's levels of description. */
public final class Levels {
  private final List<Level> all;
  private final Level pageOwner;
  private final Level page;
  private final Map<String, Level> byDivType = new HashMap<>();

  Levels(FamilyFiles files) {
    DataNode levels = files.own("levels").only("levels").get("levels");
    List<String> stems = levels.members().stream().map(DataNode::key).toList();
    all = levels.members().stream().map(level -> new Level(level, stems, files)).toList();
    pageOwner = theOne(levels, all, Level::ownsPages, "all");
    page = theOne(levels, all, Level::isPage, "one");
    if (page.types() == null) {
      throw levels.get(page.stem()).fault("the level of pages needs \"types\"");
    }
    for (Level level : all) {
      if (byDivType.put(Spelling.fold(level.divType()), level) != null) {
        throw levels.get(level.stem()).fault("another level has the div type " + level.divType());
      }
      if (level.isShared() != level.compareTo(pageOwner) < 0) {
        throw levels
            .get(level.stem())
            .fault(
                "the levels before the owner of the pages, and no others, have \"pages\": \"none\"");
      }
    }
  }

  private Levels(Levels model, Level owner) {
    all = model.all;
    page = model.page;
    pageOwner = owner;
    byDivType.putAll(model.byDivType);
  }

  /** The same levels in a package whose pages this one owns; see {@link Level#mayOwnPages}. */
  public Levels ownedBy(Level owner) {
    return owner == pageOwner ? this : new Levels(this, owner);
  }

  private static Level theOne(DataNode node, List<Level> all, Predicate<Level> fits, String pages) {
    List<Level> found = all.stream().filter(fits).toList();
    if (found.size() != 1) {
      throw node.fault("exactly one level must have \"pages\": \"" + pages + "\"");
    }
    return found.get(0);
  }

  /** In the order in which their records stand in a METS. */
  public List<Level> all() {
    return all;
  }

  /** The level of the logical map's outermost div. */
  public Level top() {
    return all.get(0);
  }

  public Level pageOwner() {
    return pageOwner;
  }

  public Level page() {
    return page;
  }

  /** The levels from the top down to the owner of the pages, each of whose divs holds the next. */
  public List<Level> spine() {
    return all.stream().filter(level -> level.isShared() || level == pageOwner).toList();
  }

  /** The levels that can be added over a range of pages. */
  public List<Level> parts() {
    return all.stream().filter(Level::isPart).toList();
  }

  public List<RecordKind> kinds() {
    return all.stream().flatMap(level -> level.kinds().stream()).toList();
  }

  public Optional<RecordKind> kind(String id) {
    return kinds().stream().filter(kind -> kind.id().equals(id)).findFirst();
  }

  /** The level whose stem a text in the rule data is. */
  public Level namedBy(DataNode stem) {
    List<String> stems = all.stream().map(Level::stem).toList();
    return all.get(stems.indexOf(stem.oneOf(stems)));
  }

  /** The level that an ID names, however badly it is formed otherwise. */
  public Optional<Level> ofId(String id) {
    String upper = id.toUpperCase(Locale.ROOT);
    for (Level level : all) {
      if (upper.contains(level.stem())) {
        return Optional.of(level);
      }
    }
    return Optional.empty();
  }

  /** Whether an ID names the level of pages. */
  public boolean isPageId(String id) {
    return ofId(id).filter(Level::isPage).isPresent();
  }

  /** The level that a genre names, in any spelling. */
  public Optional<Level> ofGenre(String genre) {
    return all.stream()
        .filter(level -> level.kinds().stream().anyMatch(kind -> kind.hasGenre(genre)))
        .findFirst();
  }

  /** The level that the TYPE of a logical div names, in any spelling. */
  public Optional<Level> ofDivType(String type) {
    return Optional.ofNullable(byDivType.get(Spelling.fold(type)));
  }
}
