package org.dmftools.rule.mods;

import com.google.common.collect.Iterables;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmftools.catalog.ModsPartNumberText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.RecordCheck;
import org.dmftools.crosswalk.Words;
import org.dmftools.document.ModsRecord;
import org.dmftools.pagination.Numerals;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The number of a volume in its set is written in Arabic digits, and in the PPM's forms. */
public final class ModsPartNumber implements RecordCheck {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

  /** Up to 99. A lone L, C, D or M is likelier a letter. */
  private static final Pattern ROMAN = Pattern.compile("(?!L$)(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})");

  /** The volumes of a dictionary, such as "I-K" or "V až Ž", are named by letters. */
  private static final Pattern LETTER_RANGE =
      Pattern.compile(
          "(?<![\\p{L}\\p{N}])(?![IVX]+\\.? ?(?:\\p{Pd}|až) ?[IVXL]+(?!\\p{L}))\\p{Lu}\\p{L}? ?(?:\\p{Pd}|až) ?\\p{Lu}\\p{L}?(?!\\p{L})");

  /** Not two numbers with only a comma, which are a volume and its part. */
  private static final Pattern LIST =
      Pattern.compile(
          "(?!\\d+\\.?, ?\\d+\\.?$)\\d{1,4}\\.?(?:(?:, ?| a | ?\\+ ?)\\d{1,4}\\.?){1,99}");

  private static final Pattern DOTTED = Pattern.compile("\\d{1,2}\\.\\d{1,2}");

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
    String range = asRange(arabic);
    String nested = DOTTED.matcher(arabic).matches() ? arabic.replace(".", ", část ") : arabic;
    if (range != null) {
      context
          .report(number.mark(), ModsPartNumberText.list(written, range))
          .fix(Fixes.changeValue(context, number, range, false));
    } else if (!arabic.equals(written)) {
      String bare = nested.replaceFirst("^(\\d+)\\.$", "$1");
      context
          .report(number.mark(), ModsPartNumberText.roman(written))
          .fix(Fixes.changeValue(context, number, bare, false));
    } else if (!nested.equals(written)) {
      context
          .report(number.mark(), ModsPartNumberText.nested(written, nested))
          .atMost(Severity.INFO)
          .fix(Fixes.changeValue(context, number, nested, false));
    }
  }

  /** Null unless it lists numbers that follow one another: the PPM has no form for any others. */
  private static @Nullable String asRange(String arabic) {
    if (!LIST.matcher(arabic).matches()) {
      return null;
    }
    List<Integer> numbers =
        Words.of(arabic).stream().filter(word -> !word.equals("a")).map(Integer::valueOf).toList();
    int first = numbers.get(0);
    return IntStream.range(0, numbers.size()).allMatch(i -> numbers.get(i) == first + i)
        ? first + "-" + Iterables.getLast(numbers)
        : null;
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
