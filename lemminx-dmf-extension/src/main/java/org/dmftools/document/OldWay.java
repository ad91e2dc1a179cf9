package org.dmftools.document;

import com.google.common.collect.Iterators;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dmftools.standard.Level;
import org.dmftools.standard.Old;
import org.dmftools.standard.Profile;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlElement;

/**
 * A way of writing that was lawful up to some version. It is evidence only where the file keeps to
 * it throughout; in one place among many it is a fault.
 */
enum OldWay {
  CAPITALISED_PAGE_TYPES("1.1"),
  LONG_IDS("1.1.3"),
  BARE_TITLE("1.1.2"),
  NO_PAGE_GENRE("1.3"),
  NO_PAGE_RECORDS("1.3.2"),
  NO_EXTENT_UNIT("1.3.2"),
  SPACED_PAGE_NUMBER("1.4"),
  SHORT_TITLE("1.4"),
  UNTYPED_CHAPTER_PARTS("1.4"),
  NO_DESCRIPTION_STANDARD("2.0"),
  SHORT_SUPPLEMENT("2.0"),
  FLY_LEAF("2.2");

  private final String lastVersion;

  OldWay(String lastVersion) {
    this.lastVersion = lastVersion;
  }

  String lastVersion() {
    return lastVersion;
  }

  /** The key of the message that describes it. */
  String key() {
    return "version.evidence." + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether one slip of the hand can bring it about, rather than a tool that wrote every page. */
  boolean isEasySlip() {
    return this != NO_PAGE_RECORDS && this != SPACED_PAGE_NUMBER && this != CAPITALISED_PAGE_TYPES;
  }

  boolean isShownBy(DmfDocument document) {
    return switch (this) {
      case CAPITALISED_PAGE_TYPES ->
          all(pageTypes(document), type -> Character.isUpperCase(type.charAt(0)));
      case LONG_IDS ->
          all(
              at(document, Old.CHAP, Old.PICT, Old.SUPPL),
              mods ->
                  Profile.of(lastVersion).longLevelNames().stream()
                      .anyMatch(mods.get("ID")::contains));
      case BARE_TITLE -> all(at(document, Old.TITLE), lacks("genre"));
      case NO_PAGE_GENRE -> all(at(document, Old.PAGE), lacks("genre"));
      case NO_PAGE_RECORDS ->
          pageTypes(document).findAny().isPresent() && at(document, Old.PAGE).findAny().isEmpty();
      case NO_EXTENT_UNIT ->
          all(
              at(document, Old.PAGE).flatMap(mods -> mods.all("part", "extent").stream()),
              extent -> extent.attribute("unit") == null);
      case SPACED_PAGE_NUMBER ->
          all(
              at(document, Old.PAGE)
                  .flatMap(mods -> mods.all("part", "detail").stream())
                  .map(detail -> detail.get("type"))
                  .filter(type -> Spelling.fold(type).equals("pagenumber")),
              "page number"::equals);
      case SHORT_TITLE ->
          all(at(document, Old.TITLE), lacks("recordInfo").and(lacks("physicalDescription")));
      case UNTYPED_CHAPTER_PARTS ->
          all(
              at(document, Old.CHAP).flatMap(mods -> mods.children("part").stream()),
              part -> part.attribute("type") == null);
      case NO_DESCRIPTION_STANDARD ->
          all(at(document, Old.VOLUME), lacks("recordInfo", "descriptionStandard"));
      case SHORT_SUPPLEMENT -> all(at(document, Old.SUPPL), lacks("recordInfo"));
      case FLY_LEAF ->
          all(pageTypes(document).filter("flyleaf"::equalsIgnoreCase), "flyLeaf"::equals);
    };
  }

  /** Whether there is something, and all of it fits. */
  private static <T> boolean all(Stream<T> items, Predicate<T> fits) {
    Iterator<T> each = items.iterator();
    return each.hasNext() && Iterators.all(each, fits::test);
  }

  private static Predicate<XmlElement> lacks(String... path) {
    return mods -> mods.first(path) == null;
  }

  private static Stream<XmlElement> at(DmfDocument document, Level... levels) {
    List<Level> wanted = List.of(levels);
    return document.records().stream()
        .filter(record -> wanted.contains(record.level()))
        .map(ModsRecord::mods);
  }

  private static Stream<String> pageTypes(DmfDocument document) {
    Mets mets = document.mainMets();
    Stream<String> types =
        mets != null
            ? mets.pageDivs().stream().map(div -> div.get("TYPE"))
            : at(document, Old.PAGE)
                .flatMap(mods -> mods.children("genre").stream())
                .map(genre -> genre.get("type"));
    return types.filter(type -> !type.isEmpty());
  }
}
