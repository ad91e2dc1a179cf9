package org.dmftools.testing;

import com.google.common.base.Splitter;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.dmftools.pagination.PaginationPolicy;
import org.dmftools.pagination.ocr.OcrLabels;
import org.dmftools.pagination.ocr.OcrProposal;
import org.dmftools.pagination.ocr.PageClues;
import org.dmftools.store.AltoLabels;

/** Writes the ALTO of an invented page, 1,600 by 2,400 units. */
public final class AltoSheet {
  public static final int HEAD = 150;
  public static final int TEXT_TOP = 280;
  public static final int FOOT = 2230;
  public static final int LEFT = 200;
  public static final int RIGHT = 1400;
  public static final int LETTER = 22;

  private final StringBuilder blocks = new StringBuilder();
  private int width = 1600;

  /** A page of text with this number in the middle of its foot; none if it is empty. */
  public static AltoSheet page(long seed, String number) {
    AltoSheet sheet = new AltoSheet().text(new Random(seed), TEXT_TOP, 12);
    return number.isEmpty() ? sheet : sheet.line(780, FOOT, number);
  }

  @CanIgnoreReturnValue
  public AltoSheet wide() {
    width *= 2;
    return this;
  }

  @CanIgnoreReturnValue
  public AltoSheet line(int x, int y, String text) {
    return line(x, y, 40, text);
  }

  /** Every space parts two words, and is as wide as a letter. */
  @CanIgnoreReturnValue
  public AltoSheet line(int x, int y, int height, String text) {
    blocks
        .append("<TextBlock><TextLine")
        .append(box(x, y, text.length() * LETTER, height))
        .append('>');
    int at = x;
    for (String word : Splitter.on(' ').split(text)) {
      if (!word.isEmpty()) {
        blocks
            .append("<String CONTENT=\"")
            .append(word)
            .append('"')
            .append(box(at, y, word.length() * LETTER, height))
            .append("/>");
      }
      at += (word.length() + 1) * LETTER;
    }
    blocks.append("</TextLine></TextBlock>\n");
    return this;
  }

  /** Lines of made-up words, with some numbers among them, spread down to the foot. */
  @CanIgnoreReturnValue
  public AltoSheet text(Random random, int top, int lines) {
    for (int line = 0; line < lines; line++) {
      StringJoiner words = new StringJoiner(" ");
      while (words.length() < 48) {
        words.add(random.nextInt(25) == 0 ? Integer.toString(random.nextInt(300)) : word(random));
      }
      line(LEFT, top + line * (FOOT - 130 - top) / (lines - 1), words.toString());
    }
    return this;
  }

  @CanIgnoreReturnValue
  public AltoSheet picture() {
    blocks.append("<Illustration").append(box(LEFT, 400, 1200, 1400)).append("/>");
    return this;
  }

  public String xml() {
    return "<alto xmlns=\"http://www.loc.gov/standards/alto/ns-v2#\"><Layout><Page WIDTH=\""
        + width
        + "\" HEIGHT=\"2400\"><PrintSpace>\n"
        + blocks
        + "</PrintSpace></Page></Layout></alto>";
  }

  public PageClues clues() {
    return AltoLabels.cluesIn(xml().getBytes(StandardCharsets.UTF_8));
  }

  public static OcrProposal propose(List<AltoSheet> sheets) {
    return OcrLabels.propose(
        sheets.stream().map(AltoSheet::clues).toList(), PaginationPolicy.DEFAULT);
  }

  /**
   * A page for each word: its number, "-" for a page of text without one, "_" for an empty page,
   * "#" for a picture, or "=2" for the scan so many places back once more.
   */
  public static List<AltoSheet> book(String pages) {
    List<AltoSheet> sheets = new ArrayList<>();
    for (String page : Splitter.on(' ').split(pages)) {
      sheets.add(
          switch (page.charAt(0)) {
            case '_' -> new AltoSheet();
            case '#' -> new AltoSheet().picture();
            case '=' -> sheets.get(sheets.size() - Integer.parseInt(page.substring(1)));
            default -> page(sheets.size(), page.equals("-") ? "" : page);
          });
    }
    return sheets;
  }

  public static String word(Random random) {
    StringBuilder word = new StringBuilder();
    for (int syllables = 1 + random.nextInt(4); syllables > 0; syllables--) {
      word.append("bdklmnprstvz".charAt(random.nextInt(12)))
          .append("aeiouy".charAt(random.nextInt(6)));
    }
    return word.toString();
  }

  private static String box(int x, int y, int width, int height) {
    return " HPOS=\""
        + x
        + "\" VPOS=\""
        + y
        + "\" WIDTH=\""
        + width
        + "\" HEIGHT=\""
        + height
        + '"';
  }
}
