package org.dmftools.marc;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Restores the positions of the leader and of fields 006 to 008. Catalogues show their blanks as
 * signs, and a web page runs them together.
 */
final class FixedFields {
  private static final CharMatcher BLANK =
      CharMatcher.anyOf("#_\\^-.*·␣").or(CharMatcher.whitespace());
  private static final int LEADER_LENGTH = 24;
  private static final int CODES_LENGTH = 40;
  private static final Pattern LEADER_START = Pattern.compile("[\\d ]{0,8}([a-z]{3})");
  private static final Pattern LEADER_END = Pattern.compile("([acinu])?([ abc])450.?$");
  private static final Pattern SQUEEZED =
      Pattern.compile("(\\d{6}[a-z|][\\du]{4})([\\du]{4})? ?([a-z]{2,3})(.*)");
  private static final Pattern LANGUAGE_LAST =
      Pattern.compile("([a-z]{3})(?: [a-z|]|\\|{1,2}| ?)$");

  /** Stands where the codes were lost. It is no code of MARC's, unlike the fill character. */
  private static final String LOST = "?".repeat(17);

  /** Aleph's formats, as the type and the level that a leader would give. */
  private static final Map<String, String> FORMATS =
      Map.of("BK", "am", "SE", "as", "MP", "em", "MU", "cm", "VM", "km", "CF", "mm", "RS", "ab");

  private FixedFields() {}

  static String restored(String tag, String written) {
    String spaced = MarcCharacters.printable(BLANK.replaceFrom(written, ' '));
    return switch (tag) {
      case MarcField.LEADER -> leader(spaced.stripTrailing());
      // A blank date of entry is lost with the spaces after the tag.
      case "008" ->
          codes(spaced.stripTrailing().replaceFirst("^(?=[a-z][\\du]{4})", " ".repeat(6)));
      case "006", "007" -> spaced.strip();
      default -> MarcCharacters.tidy(written);
    };
  }

  static boolean wasSqueezed(String codes) {
    return codes.contains(LOST);
  }

  /** A leader for a record without one: by Aleph's format, else by the fields of a serial. */
  static MarcField leaderFor(List<MarcField> fields) {
    boolean serial =
        fields.stream()
            .anyMatch(
                field ->
                    List.of("310", "362").contains(field.tag())
                        || (field.tag().equals("008") && field.value().matches(".{6}[cdu].*")));
    String type =
        fields.stream()
            .filter(field -> field.tag().equals("FMT"))
            .flatMap(field -> Stream.ofNullable(FORMATS.get(field.value())))
            .findFirst()
            .orElse(serial ? "as" : "am");
    return MarcField.control(MarcField.LEADER, "00000n" + type);
  }

  /**
   * Keeps the positions that describe the work: 05 to 07, 18 and 19. Empty when it is no leader.
   */
  private static String leader(String written) {
    boolean aligned =
        written.matches("[\\d ]{5}.[a-z]{2}.{12,16}") && written.indexOf("450", 17) % 20 <= 0;
    Matcher start = LEADER_START.matcher(written);
    if (!aligned && !start.lookingAt()) {
      return "";
    }
    Matcher end = LEADER_END.matcher(written);
    String rules =
        aligned
            ? written.substring(18, 20)
            : end.find() ? Objects.toString(end.group(1), " ") + end.group(2) : "";
    String type = aligned ? written.substring(5, 8) : start.group(1);
    return Strings.padEnd(" ".repeat(5) + type + " ".repeat(10) + rules, LEADER_LENGTH, ' ');
  }

  /** Where blanks were run together, only the dates, the country and the language are certain. */
  private static String codes(String written) {
    Matcher squeezed = SQUEEZED.matcher(written);
    boolean whole = written.length() >= CODES_LENGTH - 2 || written.contains("  ");
    if (whole || !squeezed.matches()) {
      // What is cut off is unknown, whereas a blank is a code.
      return Strings.padEnd(written, CODES_LENGTH, written.length() < 18 ? '|' : ' ');
    }
    Matcher language = LANGUAGE_LAST.matcher(squeezed.group(4));
    return squeezed.group(1)
        + Objects.toString(squeezed.group(2), "    ")
        + Strings.padEnd(squeezed.group(3), 3, ' ')
        + LOST
        + (language.find() ? language.group(1) : "|||")
        + "  ";
  }
}
