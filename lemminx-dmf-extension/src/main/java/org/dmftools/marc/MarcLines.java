package org.dmftools.marc;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.catalog.MarcText;

/** Reads a record that has a field to a line: Aleph sequential, or the MARC view of a catalogue. */
final class MarcLines {
  /** Aleph sequential starts each line with the record's number. */
  private static final Pattern SYSTEM_NUMBER = Pattern.compile("(\\d{9}) (?=\\w{3}.. L )");

  private static final Pattern CONTROL =
      Pattern.compile(
          "\\s*+=?(?<tag>(?i:LDR|LEADER|LBL|LAB|Návěští)|FMT|SYS|00\\d):?\\s++(?:L\\s++)?(?<value>.*+)",
          Pattern.DOTALL);

  /** A field without subfields, where the layout shows that the line is no wrapped text. */
  private static final Pattern BARE =
      Pattern.compile(
          "(?:=|(?=\\w{3}[\\d ]{0,2}\\t|\\w{3}.. L |9\\d\\d\\s*+$))(?<tag>\\d{3}|[A-Z][A-Z\\d]{2})(?:.. L )?(?<value>.*+)",
          Pattern.DOTALL);

  /** A table that is copied cell by cell gives the tag and each indicator a line of their own. */
  private static final Pattern CELL =
      Pattern.compile("\\s*+(?:LDR|LEADER|FMT|\\d{3}(?:\\s*+[\\d#_]){0,2})\\s*+");

  private static final CharMatcher FIXED_SPACE =
      CharMatcher.anyOf("\u00A0\u2002\u2003\u2007\u202F");
  private static final Set<String> ONCE = Set.of(MarcField.LEADER, "FMT", "001");
  private static final int MOST_CELLS = 4;

  private final List<String> lines;
  private final LineStyle style;
  private final List<MarcRecord> records = new ArrayList<>();
  private final List<MarcField> fields = new ArrayList<>();
  private final Set<String> tags = new HashSet<>();
  private final List<String> strays = new ArrayList<>();
  private final StringBuilder open = new StringBuilder();
  private boolean afterGap;

  private MarcLines(List<String> lines) {
    this.lines = lines;
    style = LineStyle.of(lines);
  }

  static MarcFile read(String text) {
    MarcLines reader =
        new MarcLines(withCellsJoined(withoutSystemNumbers(FIXED_SPACE.replaceFrom(text, ' '))));
    reader.lines.forEach(reader::take);
    reader.closeField();
    reader.closeRecord();
    List<String> strays = reader.strays;
    return new MarcFile(
        List.copyOf(reader.records),
        strays.isEmpty() ? List.of() : List.of(MarcText.strayLines(strays.size(), strays.get(0))));
  }

  /** A gap takes the place of a change of number. */
  private static List<String> withoutSystemNumbers(String text) {
    List<String> lines = new ArrayList<>();
    String current = "";
    for (String line : text.lines().toList()) {
      Matcher number = SYSTEM_NUMBER.matcher(line);
      boolean numbered = number.lookingAt();
      if (numbered && !number.group(1).equals(current)) {
        current = number.group(1);
        lines.add("");
      }
      lines.add(numbered ? line.substring(number.end()) : line);
    }
    return lines;
  }

  /** Only where the title's tag stands alone: elsewhere a lone number is a wrapped line. */
  private static List<String> withCellsJoined(List<String> lines) {
    if (lines.stream()
        .noneMatch(line -> line.strip().startsWith("245") && CELL.matcher(line).matches())) {
      return lines;
    }
    List<String> joined = new ArrayList<>();
    int cells = MOST_CELLS;
    for (String line : lines.stream().filter(each -> !each.isBlank()).toList()) {
      int last = joined.size() - 1;
      if (cells < MOST_CELLS && CELL.matcher(joined.get(last)).matches()) {
        joined.set(last, joined.get(last) + " " + line);
        cells++;
      } else {
        joined.add(line);
        cells = 1;
      }
    }
    return joined;
  }

  private void take(String line) {
    Matcher control = CONTROL.matcher(line);
    Matcher bare = BARE.matcher(line);
    if (line.isBlank()) {
      closeField();
      afterGap = true;
    } else if (style.startsField(line) && !awaitsValue(line)) {
      closeField();
      open.append(line);
    } else if (control.matches() && !isWrappedNumber(control)) {
      closeField();
      String tag = control.group("tag");
      add(
          MarcField.control(
              tag.matches("00[1-9]|FMT|SYS") ? tag : MarcField.LEADER, control.group("value")));
    } else if (bare.matches()) {
      closeField();
      add(MarcField.control(bare.group("tag"), bare.group("value")));
    } else if (open.isEmpty()) {
      strays.add(line.strip());
    } else {
      open.append(' ').append(line);
    }
  }

  /** After a subfield's code at the end of a line, "635 $x" is its value and the next subfield. */
  private boolean awaitsValue(String line) {
    return style.endsWithCode(open) && style.lacksIndicators(line);
  }

  /** The rest of "1:25 000" or "20 000 výt." is no leader. */
  private boolean isWrappedNumber(Matcher control) {
    return !open.isEmpty()
        && control.group("tag").equals("000")
        && !control.group("value").contains("450");
  }

  private void closeField() {
    if (!open.isEmpty()) {
      add(style.field(open.toString()));
      open.setLength(0);
    }
  }

  private void add(MarcField field) {
    String tag = field.tag();
    boolean startsOver =
        tags.contains("245")
            && ((afterGap && tag.compareTo("245") <= 0)
                || (tag.equals(MarcField.LEADER) && tags.contains("008")));
    if (startsOver || (ONCE.contains(tag) && tags.contains(tag))) {
      closeRecord();
    }
    fields.add(field);
    tags.add(tag);
    afterGap = false;
  }

  private void closeRecord() {
    if (fields.stream().anyMatch(field -> !field.subfields().isEmpty())) {
      records.add(MarcRecord.of(fields));
    }
    fields.clear();
    tags.clear();
  }
}
