package org.dmftools.pagination.ocr;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dmftools.pagination.ocr.PageLayout.Line;

/** Finds the texts that may be a page's number: in its outermost rows, and beside its text. */
final class TokenFinder {
  /** The share of the scan's height in which a head or a foot may lie. */
  private static final double BAND = 0.3;

  /** Specks make rows of their own above a number. */
  private static final int MOST_ROWS = 4;

  private static final int WORDS_OF_A_FULL_ROW = 4;
  private static final int MOST_WORDS_IN_A_ROW = 80;

  /** More numbers than this at one edge are a table, and beside the text they count its lines. */
  private static final int MOST_AT_AN_EDGE = 6;

  private static final int MOST_BESIDE_TEXT = 2;

  private static final Pattern PAGE_WORD =
      Pattern.compile(
          "(?iu)(?:strana|stránka|str|seite|page|pag|pagina|strona|стр|list|blatt|fol)");
  private static final Pattern PAGE_WORD_JOINED =
      Pattern.compile(PAGE_WORD.pattern() + "\\.?(?=\\d)");
  private static final Pattern OTHER_COUNT =
      Pattern.compile(
          "(?iu)č|čís|číslo|nr|no|roč|ročník|kap|kapitola|kapitel|chapter|hlava|díl|část"
              + "|sv|svazek|band|tab|tabule|tabulka|taf|tafel|plate|obr|fig|abb|příloha|arch");
  private static final CharMatcher ORNAMENT =
      CharMatcher.forPredicate(Character::isLetterOrDigit).negate();
  private static final Pattern DIGIT = Pattern.compile("\\d");

  private static final Splitter WORDS =
      Splitter.on(CharMatcher.whitespace()).limit(MOST_WORDS_IN_A_ROW);

  private record Piece(String text, PageArea area) {}

  private final PageLayout layout;

  private TokenFinder(PageLayout layout) {
    this.layout = layout;
  }

  /** The lines must be sorted from the top. */
  static List<NumberToken> in(PageLayout layout, List<Line> fromTop) {
    TokenFinder finder = new TokenFinder(layout);
    List<NumberToken> tokens = new ArrayList<>();
    tokens.addAll(
        finder.atEdge(fromTop.stream().filter(line -> line.area().middleY() < BAND).toList()));
    tokens.addAll(
        finder.atEdge(
            Lists.reverse(fromTop).stream()
                .filter(line -> line.area().middleY() > 1 - BAND)
                .toList()));
    finder.besideText().stream().filter(token -> !tokens.contains(token)).forEach(tokens::add);
    return List.copyOf(tokens);
  }

  private List<NumberToken> atEdge(List<Line> inwards) {
    List<NumberToken> tokens = new ArrayList<>();
    int start = 0;
    int fullRows = 0;
    for (int row = 0; row < MOST_ROWS && fullRows < 2 && start < inwards.size(); row++) {
      int end = start + 1;
      while (end < inwards.size() && areLevel(inwards.get(start).area(), inwards.get(end).area())) {
        end++;
      }
      List<Line> lines = inwards.subList(start, end);
      for (NumberToken token : inRow(lines)) {
        if (token.detached() || fullRows == 0) {
          tokens.add(token);
        }
      }
      fullRows += lines.stream().anyMatch(TokenFinder::isFull) ? 1 : 0;
      start = end;
    }
    return tokens.stream()
        .sorted(Comparator.comparing(token -> !token.detached()))
        .limit(MOST_AT_AN_EDGE)
        .toList();
  }

  private List<NumberToken> besideText() {
    List<PageArea> text =
        layout.lines().stream().filter(TokenFinder::isFull).map(Line::area).toList();
    PageArea block = text.stream().reduce(PageArea::with).orElse(new PageArea(0, 0, 1, 1));
    List<NumberToken> tokens =
        layout.lines().stream()
            .filter(line -> line.area().right() < block.x() || line.area().x() > block.right())
            .filter(line -> line.words().size() == 1)
            .flatMap(line -> inRow(List.of(line)).stream())
            .filter(token -> token.exact().isPresent())
            .toList();
    return tokens.size() > MOST_BESIDE_TEXT ? List.of() : tokens;
  }

  static boolean isFull(Line line) {
    return line.words().size() >= WORDS_OF_A_FULL_ROW;
  }

  private static boolean areLevel(PageArea one, PageArea other) {
    return Math.abs(one.middleY() - other.middleY())
        <= 0.6 * Math.min(0.03, Math.max(one.height(), other.height()));
  }

  /** A space wider than the row is high parts it into phrases. */
  private List<NumberToken> inRow(List<Line> lines) {
    List<Piece> pieces = piecesOf(lines);
    double space =
        lines.stream().mapToDouble(line -> line.area().height()).max().orElse(0)
            * layout.height()
            / layout.width();
    List<NumberToken> tokens = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= pieces.size(); end++) {
      if (end == pieces.size()
          || pieces.get(end).area().x() - pieces.get(end - 1).area().right() > space) {
        tokens.addAll(inPhrase(pieces.subList(start, end)));
        start = end;
      }
    }
    return tokens;
  }

  private static List<Piece> piecesOf(List<Line> lines) {
    List<Piece> pieces = new ArrayList<>();
    for (Line line : lines) {
      for (int i = 0; i < line.words().size() && pieces.size() < MOST_WORDS_IN_A_ROW; i++) {
        PageArea area = line.areaOfWord().apply(i);
        // Some programs write a whole line as one word.
        String written = line.words().get(i);
        int from = 0;
        for (String part : WORDS.split(written)) {
          String text = ORNAMENT.trimFrom(part);
          Matcher joined = PAGE_WORD_JOINED.matcher(text);
          if (!text.isEmpty()) {
            double perCharacter = area.width() / written.length();
            pieces.add(
                new Piece(
                    joined.lookingAt() ? text.substring(joined.end()) : text,
                    new PageArea(
                        area.x() + from * perCharacter,
                        area.y(),
                        part.length() * perCharacter,
                        area.height())));
          }
          from += part.length() + 1;
        }
      }
    }
    pieces.sort(Comparator.comparingDouble(piece -> piece.area().x()));
    // Overlapping blocks hold the same word twice.
    return pieces.stream().distinct().toList();
  }

  private static List<NumberToken> inPhrase(List<Piece> phrase) {
    for (int i = 0; i + 1 < phrase.size(); i++) {
      if (PAGE_WORD.matcher(phrase.get(i).text()).matches()) {
        List<Piece> rest = phrase.subList(i + 1, phrase.size());
        // Within a sentence, the word refers to another page.
        NumberToken token =
            joined(rest.subList(0, digitsAtStart(rest)), phrase.size() <= WORDS_OF_A_FULL_ROW);
        if (!token.readings().isEmpty()) {
          return List.of(token);
        }
      }
    }
    if (phrase.size() == 2 && OTHER_COUNT.matcher(phrase.get(0).text()).matches()) {
      return List.of();
    }
    NumberToken whole = joined(phrase, true);
    if (!whole.readings().isEmpty()
        || (phrase.size() == 1 && whole.text().length() <= Lookalikes.MOST_DIGITS)) {
      return List.of(whole);
    }
    // Ornaments round a number are read as stray letters.
    if (phrase.size() <= 3
        && phrase.stream()
            .allMatch(piece -> piece.text().length() <= 2 || hasDigit(piece.text()))) {
      return phrase.stream()
          .filter(
              piece -> hasDigit(piece.text()) && piece.text().length() <= Lookalikes.MOST_DIGITS)
          .map(piece -> joined(List.of(piece), true))
          .toList();
    }
    return atEnds(phrase);
  }

  private static List<NumberToken> atEnds(List<Piece> phrase) {
    int lastStart = phrase.size() - digitsAtStart(Lists.reverse(phrase));
    List<NumberToken> ends =
        new ArrayList<>(List.of(joined(phrase.subList(0, digitsAtStart(phrase)), false)));
    if (lastStart > 0 && !OTHER_COUNT.matcher(phrase.get(lastStart - 1).text()).matches()) {
      ends.add(joined(phrase.subList(lastStart, phrase.size()), false));
    }
    // The Czech words "v" and "i" begin many lines.
    ends.removeIf(
        token ->
            hasDigit(token.text())
                ? token.text().length() > Lookalikes.MOST_DIGITS
                : token.text().length() < 2 || token.exact().isEmpty());
    return ends;
  }

  /** How many pieces make the first number, which may have been split as "1 2"; at least one. */
  private static int digitsAtStart(List<Piece> pieces) {
    return (int)
        Math.max(
            1,
            pieces.stream()
                .limit(Lookalikes.MOST_DIGITS)
                .takeWhile(piece -> piece.text().length() == 1 && hasDigit(piece.text()))
                .count());
  }

  private static boolean hasDigit(String text) {
    return DIGIT.matcher(text).find();
  }

  private static NumberToken joined(List<Piece> pieces, boolean detached) {
    String text = pieces.stream().map(Piece::text).collect(Collectors.joining());
    PageArea area = pieces.stream().map(Piece::area).reduce(PageArea::with).orElseThrow();
    return text.length() > Lookalikes.LONGEST_ROMAN
        ? new NumberToken(text, area, detached, List.of())
        : NumberToken.of(text, area, detached);
  }
}
