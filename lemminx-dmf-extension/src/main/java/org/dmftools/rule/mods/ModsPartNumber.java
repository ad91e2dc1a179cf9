package org.dmftools.rule.mods;

import com.google.common.collect.Iterables;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.catalog.ModsPartNumberText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.RecordCheck;
import org.dmftools.document.ModsRecord;
import org.dmftools.pagination.Numerals;
import org.dmftools.xml.XmlElement;

/** The number of a volume in its set is written in Arabic digits. */
public final class ModsPartNumber implements RecordCheck {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

  /** Up to 99. A lone L, C, D or M is likelier a letter. */
  private static final Pattern ROMAN = Pattern.compile("(?!L$)(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})");

  /** The volumes of a dictionary, such as "I-K" or "V až Ž", are named by letters. */
  private static final Pattern LETTER_RANGE =
      Pattern.compile(
          "(?<![\\p{L}\\p{N}])(?![IVX]+\\.? ?(?:\\p{Pd}|až) ?[IVXL]+(?!\\p{L}))\\p{Lu}\\p{L}? ?(?:\\p{Pd}|až) ?\\p{Lu}\\p{L}?(?!\\p{L})");

  private static final List<Pattern> ORDINALS =
      Stream.of("prvn?", "druh", "třet", "čtvrt", "pát", "šest", "sedm", "osm", "devát", "desát")
          .map(stem -> Pattern.compile("(?iu)" + stem + "[ýáéí]"))
          .toList();

  @Override
  public void run(CheckContext context, ModsRecord record) {
    if (!record.kind().isInSet()) {
      return;
    }
    for (XmlElement title : record.mods().children("titleInfo")) {
      // A title of another type is the catalogue's, with its own numbering.
      if (title.attribute("type") == null) {
        title.children("partNumber").forEach(number -> judge(context, number));
      }
    }
  }

  private static void judge(CheckContext context, XmlElement number) {
    String written = number.value();
    String arabic = inDigits(written);
    if (!arabic.equals(written)) {
      String bare = arabic.replaceFirst("^(\\d+)\\.$", "$1");
      context
          .report(number.mark(), ModsPartNumberText.roman(written))
          .fix(Fixes.changeValue(context, number, bare, false));
    }
  }

  private static String inDigits(String written) {
    BitSet letters = new BitSet();
    LETTER_RANGE
        .matcher(written)
        .results()
        .forEach(range -> letters.set(range.start(), range.end()));
    return WORD.matcher(written)
        .replaceAll(word -> letters.get(word.start()) ? word.group() : digitsOf(word.group()));
  }

  private static String digitsOf(String word) {
    if (ROMAN.matcher(word).matches()) {
      return Integer.toString(Numerals.romanValue(word));
    }
    int place = Iterables.indexOf(ORDINALS, ordinal -> ordinal.matcher(word).matches());
    return place < 0 ? word : (place + 1) + ".";
  }
}
