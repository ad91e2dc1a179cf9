package org.dmftools.standard;

import java.util.Collection;
import java.util.List;
import org.dmftools.catalog.DataNode;
import org.dmftools.catalog.DocumentText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.Translated;
import org.dmftools.standard.FamilyFiles.Shelf;
import org.jspecify.annotations.Nullable;

/**
 * A level of description, as a family's {@code levels.json} states it. There is one object for each
 * level, and they compare in the order in which their records stand in a METS.
 */
public final class Level implements Comparable<Level> {

  /** Which of a package's pages a div of the level stands for. */
  enum Extent {
    NONE,
    ALL,
    OWN,
    SOME,
    ONE
  }

  private final int rank;
  private final String stem;
  private final @Nullable String longName;
  private final Translated sectionLabel;
  private final String divType;
  private final String divIdPrefix;
  private final boolean divNeedsRecord;
  private final @Nullable Translated divLabel;
  private final List<String> parents;
  private final Extent extent;
  private final boolean repeats;
  private final boolean catalogued;
  private final boolean ownsUrnNbn;
  private final boolean mayOwnPages;
  private final boolean statesRange;
  private final boolean numbered;
  private final List<String> varying;
  private final List<String> extraTypes;
  private final @Nullable String types;
  private final List<RecordKind> kinds;

  Level(DataNode node, List<String> stems, FamilyFiles files) {
    node.only(
        "longName",
        "section",
        "div",
        "parents",
        "pages",
        "repeat",
        "catalogued",
        "urnNbn",
        "mayOwnPages",
        "statesRange",
        "numbered",
        "varies",
        "extraTypes",
        "types",
        "kinds");
    stem = node.key();
    rank = stems.indexOf(stem);
    longName = node.optionalText("longName");
    sectionLabel = Translated.read(node.get("section"));
    DataNode div = node.get("div").only("type", "id", "needsRecord", "label");
    divType = div.get("type").text();
    divIdPrefix = div.get("id").text();
    divNeedsRecord = div.flag("needsRecord", true);
    divLabel = div.find("label").map(Translated::read).orElse(null);
    parents = node.items("parents").stream().map(parent -> parent.oneOf(stems)).toList();
    extent = node.get("pages").constant(Extent.class);
    repeats = node.flag("repeat", true);
    catalogued = node.flag("catalogued", false);
    ownsUrnNbn = node.flag("urnNbn", false);
    mayOwnPages = node.flag("mayOwnPages", false);
    if (mayOwnPages && extent != Extent.OWN) {
      throw node.fault("only a level with \"pages\": \"own\" may own the pages instead");
    }
    statesRange = node.flag("statesRange", false);
    numbered = node.flag("numbered", false);
    varying = node.texts("varies");
    extraTypes = node.texts("extraTypes");
    types = node.find("types").map(name -> files.require(Shelf.VOCABULARIES, name)).orElse(null);
    kinds =
        node.members("kinds").stream()
            .map(kind -> new RecordKind(this, kind, stems, files))
            .toList();
    if (kinds.stream().noneMatch(kind -> kind.isPlain(List.of()))) {
      throw node.fault("one of its kinds must have neither \"resource\" nor \"under\"");
    }
  }

  /** The level's name in the IDs of its records. */
  public String stem() {
    return stem;
  }

  /** What some versions allow in the place of the stem. */
  @Nullable String longName() {
    return longName;
  }

  /** The ID of a record or its section, up to the number. */
  public String idPrefix(IdRole role) {
    return role.prefix() + stem + "_";
  }

  /** What messages call the {@code dmdSec} of its record, after "the ID of". */
  public Message sectionLabel() {
    return DocumentText.name(sectionLabel);
  }

  /** The TYPE of its divs in the logical map. */
  public String divType() {
    return divType;
  }

  /** The ID of a new div in the logical map, up to the number. */
  public String divIdPrefix() {
    return divIdPrefix;
  }

  /** Whether its div must name a record. */
  public boolean divNeedsRecord() {
    return divNeedsRecord;
  }

  /** What people call its div when no record says more. */
  public Message divLabel() {
    return divLabel == null ? plainKind().label() : DocumentText.name(divLabel);
  }

  /** Whether its div may stand directly in one of the other level. */
  public boolean mayStandIn(Level other) {
    return parents.contains(other.stem);
  }

  /** Whether a package may have more than one. */
  public boolean repeats() {
    return repeats;
  }

  /** Whether it stands above the owner of the pages, so that several packages share its record. */
  public boolean isShared() {
    return extent == Extent.NONE;
  }

  /**
   * Whether it is what a package digitises: the physical map describes it, and links it to pages.
   */
  public boolean ownsPages() {
    return extent == Extent.ALL;
  }

  /** Whether it is a part with pages of its own, which the owner need not be linked to. */
  public boolean isAnnex() {
    return extent == Extent.OWN;
  }

  /**
   * Whether it is a part that lies on pages of the owner or of an annex. Its divs have an ORDER.
   */
  public boolean isInnerPart() {
    return extent == Extent.SOME;
  }

  /** Whether it is an annex that may have a package to itself, in the owner's place. */
  public boolean mayOwnPages() {
    return mayOwnPages;
  }

  /** Whether it stands above the owner of the pages, and every package has its record. */
  public boolean isAlwaysAbove() {
    return isShared() && divNeedsRecord;
  }

  /** Whether it can be added over a range of pages: an annex or an inner part. */
  public boolean isPart() {
    return isAnnex() || isInnerPart();
  }

  /** Whether a page that is linked to it needs no other link: the owner or an annex. */
  public boolean holdsPages() {
    return ownsPages() || isAnnex();
  }

  public boolean isPage() {
    return extent == Extent.ONE;
  }

  /** Whether its records come from a catalogue, and so follow RDA or AACR2. */
  public boolean isCatalogued() {
    return catalogued;
  }

  /** Whether its URN:NBN is that of the package. */
  public boolean ownsUrnNbn() {
    return ownsUrnNbn;
  }

  /** Whether its record states its first and last page. */
  public boolean statesRange() {
    return statesRange;
  }

  /** Whether its records follow one another by number and date, as volumes and issues do. */
  public boolean isNumbered() {
    return numbered;
  }

  /** Whether the packages that share its record may differ in what stands at a path. */
  public boolean mayVary(String path) {
    return varying.contains(path);
  }

  /** Whether a record of that type stands outside the count, as a special issue does. */
  public boolean isExtraType(String type) {
    return extraTypes.contains(Spelling.fold(type));
  }

  /** The name of the vocabulary of its {@code genre/@type}, if it has types. */
  public @Nullable String types() {
    return types;
  }

  public List<RecordKind> kinds() {
    return kinds;
  }

  /** The kind of a record that stands alone and says nothing of its kind. */
  public RecordKind plainKind() {
    return plainKind(List.of());
  }

  /** The kind of a record that says nothing of its kind, beside records of those levels. */
  public RecordKind plainKind(Collection<Level> described) {
    return kinds.stream().filter(kind -> kind.isPlain(described)).findFirst().orElseThrow();
  }

  @Override
  public int compareTo(Level other) {
    return Integer.compare(rank, other.rank);
  }

  @Override
  public String toString() {
    return stem;
  }
}
