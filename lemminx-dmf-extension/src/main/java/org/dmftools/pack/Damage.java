package org.dmftools.pack;

import java.util.Optional;
import org.dmftools.catalog.ChecksumText;
import org.dmftools.catalog.Message;
import org.dmftools.xml.SourceFile;

/** A state that no edit leaves a file in, but a broken copy or a failing disk does. */
public enum Damage {
  EMPTY,
  NOT_TEXT,
  CUT_OFF,
  MALFORMED;

  /** Shorter runs of unreadable bytes may be a word in a code page. */
  private static final int LONGEST_WORD = 16;

  public Message describe() {
    return switch (this) {
      case EMPTY -> ChecksumText.damageEmpty();
      case NOT_TEXT -> ChecksumText.damageNotText();
      case CUT_OFF -> ChecksumText.damageCutOff();
      case MALFORMED -> ChecksumText.damageMalformed();
    };
  }

  /** What is wrong with a text. One in another encoding is still text. */
  public static Optional<Damage> ofText(SourceFile source) {
    String text = source.text();
    int bad = source.undecodable();
    if (text.isBlank()) {
      return Optional.of(EMPTY);
    }
    if (isBinary(text, bad >= 0)) {
      return Optional.of(NOT_TEXT);
    }
    // Sound UTF-8 up to a last letter that lacks its end.
    return bad > 0
            && bad == text.length() - 1
            && text.substring(0, bad).chars().anyMatch(each -> each >= 0x80)
        ? Optional.of(CUT_OFF)
        : Optional.empty();
  }

  /** What is plainly wrong with XML, without parsing it. */
  public static Optional<Damage> ofXml(SourceFile source) {
    return ofText(source)
        .or(
            () ->
                source.text().stripTrailing().endsWith(">")
                    ? Optional.empty()
                    : Optional.of(CUT_OFF));
  }

  private static boolean isBinary(String text, boolean undecodable) {
    if (text.indexOf('\0') >= 0) {
      return !isUnmarkedUtf16(text);
    }
    long controls = 0;
    for (int i = 0; i < text.length(); i++) {
      controls += isControl(text.charAt(i)) ? 1 : 0;
    }
    if (!undecodable) {
      return 2 * controls > text.length();
    }
    return 50 * controls > text.length()
        || (text.length() > LONGEST_WORD && text.chars().noneMatch(each -> each < 0x80));
  }

  /** Latin letters in UTF-16 alternate with zero bytes, where damage leaves whole runs of them. */
  private static boolean isUnmarkedUtf16(String text) {
    return !text.contains("\0\0")
        && 4 * text.chars().filter(each -> each == 0).count() > text.length();
  }

  /** Old programs end a text with SUB. */
  private static boolean isControl(int character) {
    return character < ' ' && !Character.isWhitespace(character) && character != 0x1A;
  }
}
