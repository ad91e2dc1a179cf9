package org.dmftools.marc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.catalog.MarcText;
import org.dmftools.catalog.RefusalException;
import org.marc4j.MarcException;
import org.marc4j.MarcStreamReader;
import org.marc4j.converter.impl.AnselToUnicode;
import org.marc4j.marc.DataField;

/** Reads MARC's exchange format. This is the only class that loads marc4j. */
final class Iso2709 {
  private static final char RECORD_END = '\u001D';
  private static final char FIELD_END = '\u001E';
  private static final int LEADER = 24;
  private static final int ENTRY = 12;
  private static final int LONGEST_FIELD = 9_999;
  private static final int LONGEST_RECORD = 99_999;
  private static final Pattern START = Pattern.compile("\\s*+\\d{5}.{19}(?:\\w{3}\\d{9})");
  private static final Pattern DIRECTORY = Pattern.compile("(?:\\w{3}\\d{9})++");

  /** Exports put line ends between records, and DOS its own end of file after them. */
  private static final CharMatcher PADDING =
      CharMatcher.whitespace().or(CharMatcher.anyOf("\0\u001A\uFEFF"));

  private Iso2709() {}

  static boolean isFormOf(String text) {
    return START.matcher(text).lookingAt();
  }

  static List<MarcRecord> records(String text) {
    List<MarcRecord> records = new ArrayList<>();
    for (String record :
        Splitter.on(RECORD_END).trimResults(PADDING).omitEmptyStrings().split(text)) {
      try {
        records.add(parsed(record));
      } catch (MarcException e) {
        throw new RefusalException(MarcText.damaged(records.size() + 1));
      }
    }
    return records;
  }

  /**
   * The text of bytes in MARC-8, given one to a character; empty when they are more likely in a
   * code page, whose letters would then come out as accents on letters that take none.
   */
  static Optional<String> fromMarc8(String bytes) {
    boolean hasAcuteOrCaron = CharMatcher.anyOf("\u00E2\u00E9").matchesAnyOf(bytes);
    if (bytes.stripLeading().charAt(9) != ' ' || !hasAcuteOrCaron) {
      return Optional.empty();
    }
    AnselToUnicode converter = new AnselToUnicode();
    try {
      String text =
          Pattern.compile("[^\\x1D-\\x1F]++")
              .matcher(bytes)
              .replaceAll(run -> Matcher.quoteReplacement(converter.convert(run.group())));
      return Optional.of(Normalizer.normalize(text, Normalizer.Form.NFC))
          .filter(composed -> composed.chars().allMatch(each -> each < 0x180));
    } catch (MarcException e) {
      return Optional.empty();
    }
  }

  private static MarcRecord parsed(String text) {
    org.marc4j.marc.Record read =
        new MarcStreamReader(new ByteArrayInputStream(recounted(text)), "UTF-8").next();
    List<MarcField> fields = new ArrayList<>();
    fields.add(MarcField.control(MarcField.LEADER, text.substring(0, LEADER)));
    read.getControlFields()
        .forEach(field -> fields.add(MarcField.control(field.getTag(), field.getData())));
    for (DataField field : read.getDataFields()) {
      fields.add(
          MarcField.data(
              field.getTag(),
              field.getIndicator1(),
              field.getIndicator2(),
              field.getSubfields().stream()
                  .map(each -> new Subfield(each.getCode(), each.getData()))
                  .toList()));
    }
    return MarcRecord.of(fields);
  }

  /**
   * The record in UTF-8 with its lengths counted anew. They count bytes, so they are wrong for any
   * other encoding, and in a file that was ever converted.
   */
  private static byte[] recounted(String record) {
    List<String> parts = Splitter.on(FIELD_END).splitToList(record);
    String entries = parts.get(0).substring(Math.min(LEADER, parts.get(0).length()));
    int count = entries.length() / ENTRY;
    if (!DIRECTORY.matcher(entries).matches()
        || parts.size() != count + 2
        || !parts.get(count + 1).isEmpty()) {
      throw new MarcException("The directory does not list the fields");
    }
    List<String> inOrderOfData =
        Splitter.fixedLength(ENTRY)
            .splitToStream(entries)
            .sorted(Comparator.comparing(entry -> entry.substring(7)))
            .toList();
    StringBuilder directory = new StringBuilder();
    int size = 0;
    for (int i = 0; i < count; i++) {
      int length = parts.get(i + 1).getBytes(UTF_8).length + 1;
      directory
          .append(inOrderOfData.get(i), 0, 3)
          .append(digits(length, LONGEST_FIELD))
          .append(digits(size, LONGEST_RECORD));
      size += length;
    }
    int base = LEADER + directory.length() + 1;
    String leader =
        digits(base + size + 1, LONGEST_RECORD)
            + "nam a22"
            + digits(base, LONGEST_RECORD)
            + "   4500";
    return (leader + directory + record.substring(parts.get(0).length()) + RECORD_END)
        .getBytes(UTF_8);
  }

  private static String digits(int number, int most) {
    if (number > most) {
      throw new MarcException("Too long for ISO 2709");
    }
    return Integer.toString(most + 1 + number).substring(1);
  }
}
