package org.dmftools.document;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmftools.catalog.Message;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlElement;

/** Which of the DMF's MODS tables a record answers to. */
public enum RecordKind {
  TITLE(Level.TITLE),
  SET_VOLUME(Level.VOLUME),
  SINGLE_VOLUME(Level.VOLUME),
  MAP(Level.VOLUME),
  GRAPHIC(Level.VOLUME),
  SHEET_MUSIC(Level.VOLUME),
  CHAPTER(Level.CHAP),
  PICTURE(Level.PICT),
  SUPPLEMENT(Level.SUPPL),
  PAGE(Level.PAGE);

  private final Level level;

  RecordKind(Level level) {
    this.level = level;
  }

  public Level level() {
    return level;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String table() {
    return "mods/" + id();
  }

  public Message label() {
    return Message.of("document.kind." + id());
  }

  static RecordKind of(Level level, XmlElement mods, boolean inSet) {
    return switch (level) {
      case TITLE -> TITLE;
      case VOLUME -> ofVolume(mods, inSet ? SET_VOLUME : SINGLE_VOLUME);
      case CHAP -> CHAPTER;
      case PICT -> PICTURE;
      case SUPPL -> SUPPLEMENT;
      case PAGE -> PAGE;
    };
  }

  private static RecordKind ofVolume(XmlElement mods, RecordKind text) {
    Map<String, RecordKind> byGenre =
        Map.of("volume", text, "cartographic", MAP, "graphic", GRAPHIC, "sheetmusic", SHEET_MUSIC);
    return firstKnown(mods.children("genre"), byGenre).or(() -> ofResource(mods)).orElse(text);
  }

  /** The kind of volume other than text that {@code typeOfResource} names. */
  public static Optional<RecordKind> ofResource(XmlElement mods) {
    Map<String, RecordKind> byResource =
        Map.of("cartographic", MAP, "stillimage", GRAPHIC, "notatedmusic", SHEET_MUSIC);
    return firstKnown(mods.children("typeOfResource"), byResource);
  }

  private static Optional<RecordKind> firstKnown(
      List<XmlElement> elements, Map<String, RecordKind> kinds) {
    // A genre with an authority is the catalogue's own, which may happen to be "graphic".
    return elements.stream()
        .sorted(Comparator.comparing(element -> element.attribute("authority") != null))
        .flatMap(element -> Stream.ofNullable(kinds.get(Spelling.fold(element.value()))))
        .findFirst();
  }
}
