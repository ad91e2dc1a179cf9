package org.dmftools.pagination.ocr;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.dmftools.pagination.Numerals;
import org.dmftools.pagination.Pagination;
import org.dmftools.testing.AltoSheet;

/**
 * An invented book with its right labels, and OCR in which a share of the numbers is lost or
 * misread.
 */
final class NoisyBook {
  private enum Look {
    TEXT,
    OPENING,
    EMPTY,
    PICTURE,
    TITLE
  }

  private static final List<String> ORNAMENTS =
      List.of("%s", "%s", "%s", "— %s —", "%s.", "[%s]", "Strana %s", "-%s-");

  final List<AltoSheet> scans = new ArrayList<>();
  final List<String> labels = new ArrayList<>();
  int missingLeaves;
  int repeatedLeaves;

  private final Random random;
  private final double noise;
  private final boolean atHead;
  private final boolean centred;
  private final boolean runningHead;
  private final boolean years;
  private final boolean footnotes;
  private final boolean faults;
  private final String ornament;
  private final List<Boolean> printed = new ArrayList<>();
  private int footnote;

  /** With {@code faults}, some leaves were not scanned, and some twice. */
  NoisyBook(long seed, double noise, boolean faults) {
    random = new Random(new Random(seed).nextLong());
    this.noise = noise;
    this.faults = faults;
    atHead = random.nextBoolean();
    centred = random.nextInt(3) == 0;
    runningHead = !(atHead && centred) && random.nextBoolean();
    years = random.nextInt(3) == 0;
    footnotes = random.nextInt(3) == 0;
    ornament = ORNAMENTS.get(random.nextInt(ORNAMENTS.size()));
    for (String label : Pagination.renumber("[1a]", 2 * random.nextInt(3))) {
      add(label, false, sheet(scans.isEmpty() ? Look.PICTURE : Look.EMPTY, random.nextLong()));
    }
    int first = 1;
    boolean preface = random.nextInt(3) == 0;
    if (preface) {
      int length = 8 + 2 * random.nextInt(8);
      series(Numerals.ROMAN, 1, length, true);
      first = random.nextInt(4) == 0 ? length + 1 : 1;
    }
    int last = series(Numerals.ARABIC, first, first + 39 + 2 * random.nextInt(130), !preface);
    if (random.nextInt(6) == 0) {
      last = series(Numerals.ARABIC, 1, 16 + 2 * random.nextInt(30), false);
    }
    for (int more = 2 * random.nextInt(3); more > 0; more--) {
      add(
          Integer.toString(++last),
          false,
          sheet(more == 1 ? Look.PICTURE : Look.EMPTY, random.nextLong()));
    }
    bracket();
  }

  private int series(Numerals numerals, int first, int last, boolean titled) {
    double plates = numerals == Numerals.ARABIC && random.nextBoolean() ? 0.06 : 0;
    List<Long> texts = new ArrayList<>();
    Look before = Look.EMPTY;
    for (int number = first; number <= last; number++) {
      boolean odd = number % 2 == 1;
      boolean inside = number > first + 8 && number < last - 8;
      if (odd && inside && random.nextDouble() < plates) {
        for (String label :
            Pagination.renumber("[" + (number - 1) + "a]", 2 + 2 * random.nextInt(2))) {
          boolean front = scans.size() % 2 == 0;
          add(
              label,
              false,
              front || random.nextBoolean()
                  ? sheet(Look.PICTURE, 0).line(600, 1900, "Obr. " + (scans.size() / 9 + 1))
                  : sheet(Look.EMPTY, 0));
        }
      } else if (faults && odd && inside && random.nextInt(200) == 0) {
        number += 2;
        missingLeaves++;
      } else if (faults
          && odd
          && inside
          && before == Look.TEXT
          && texts.get(texts.size() - 2) != 0
          && labels.get(labels.size() - 2).equals(Integer.toString(number - 2))
          && random.nextInt(200) == 0) {
        for (int back = 2; back > 0; back--) {
          add(
              "[" + (number - 1) + (back == 2 ? "a]" : "b]"),
              false,
              numbered(sheet(Look.TEXT, texts.get(texts.size() - back)), numerals, number - back));
        }
        repeatedLeaves++;
      }
      Look look =
          titled && number == first
              ? Look.TITLE
              : (titled && number == first + 1) || (!odd && random.nextInt(30) == 0)
                  ? Look.EMPTY
                  : before == Look.EMPTY || random.nextInt(25) == 0
                      ? Look.OPENING
                      : random.nextInt(40) == 0 ? Look.PICTURE : Look.TEXT;
      long text = random.nextLong();
      texts.add(look == Look.TEXT ? text : 0);
      AltoSheet sheet = sheet(look, text);
      boolean bears = look == Look.TEXT || (look == Look.OPENING && !atHead);
      if (number % 16 == 1 || number % 16 == 3) {
        sheet.line(
            atHead ? 1250 : 450,
            AltoSheet.FOOT + 20,
            (number / 16 + 1) + (number % 16 == 3 ? "*" : ""));
      }
      add(numerals.write(number), bears, bears ? numbered(sheet, numerals, number) : sheet);
      before = look;
    }
    return last;
  }

  private AltoSheet sheet(Look look, long seed) {
    Random words = new Random(seed);
    AltoSheet sheet = new AltoSheet();
    switch (look) {
      case TEXT -> {
        sheet.text(words, AltoSheet.TEXT_TOP, 10);
        if (runningHead) {
          sheet.line(
              560,
              AltoSheet.HEAD,
              years
                  ? "Letopisy roku " + (1840 + scans.size() / 3)
                  : "Kapitola " + (1 + scans.size() / 20));
        }
        if (footnotes && random.nextBoolean()) {
          sheet.line(
              AltoSheet.LEFT,
              AltoSheet.FOOT - 70,
              ++footnote + " Viz tamtéž, str. " + random.nextInt(200));
        }
      }
      case OPENING ->
          sheet.line(760, 600, 60, Numerals.ROMAN.write(1 + scans.size() / 20)).text(words, 800, 8);
      case PICTURE -> sheet.picture();
      case TITLE -> sheet.line(500, 600, 110, "Smyšlená kniha").line(600, 2000, "V Praze 1921");
      case EMPTY -> {}
    }
    if (random.nextInt(12) == 0) {
      sheet.line(
          100 + random.nextInt(1400),
          random.nextBoolean() ? 20 + random.nextInt(200) : 2180 + random.nextInt(150),
          String.valueOf("1il.7'o".charAt(random.nextInt(7))));
    }
    return sheet;
  }

  private AltoSheet numbered(AltoSheet sheet, Numerals numerals, int number) {
    String text = numerals.write(number);
    if (random.nextDouble() < noise) {
      if (random.nextBoolean()) {
        return sheet;
      }
      text = misread(text);
    } else if (random.nextInt(20) == 0) {
      text = String.join(" ", text.split("", 0));
    }
    text = ornament.replace("%s", text);
    int length = text.length() * AltoSheet.LETTER;
    int x =
        centred ? 800 - length / 2 : number % 2 == 0 ? AltoSheet.LEFT : AltoSheet.RIGHT - length;
    return sheet.line(
        x + random.nextInt(60) - 30,
        (atHead ? AltoSheet.HEAD : AltoSheet.FOOT) + random.nextInt(20) - 10,
        text);
  }

  /** A letter for a digit, a wrong digit, a lost one, or something else altogether. */
  private String misread(String text) {
    int at = random.nextInt(text.length());
    char right = text.charAt(at);
    boolean digit = Character.isDigit(right);
    String wrong =
        switch (random.nextInt(4)) {
          case 0 -> digit ? String.valueOf("OlZzASb?Bg".charAt(right - '0')) : "l";
          case 1 ->
              digit
                  ? Integer.toString((right - '0' + 1 + random.nextInt(9)) % 10)
                  : right == 'I' ? "X" : "I";
          case 2 -> "";
          default -> null;
        };
    return wrong == null
        ? AltoSheet.word(random).substring(0, 2)
        : text.substring(0, at) + wrong + text.substring(at + 1);
  }

  private void add(String label, boolean bearsNumber, AltoSheet sheet) {
    labels.add(label);
    printed.add(bearsNumber);
    scans.add(sheet);
  }

  /** Unprinted numbers have brackets unless they exactly fill a gap in one series (PPM 1.1.4). */
  private void bracket() {
    int start = 0;
    for (int end = 0; end <= labels.size(); end++) {
      if (end == labels.size() || printed.get(end)) {
        boolean fills =
            start > 0
                && end < labels.size()
                && labels
                    .subList(start - 1, end + 1)
                    .equals(Pagination.renumber(labels.get(start - 1), end - start + 2));
        for (int i = start; i < end && !fills; i++) {
          labels.set(i, labels.get(i).startsWith("[") ? labels.get(i) : "[" + labels.get(i) + "]");
        }
        start = end + 1;
      }
    }
  }
}
