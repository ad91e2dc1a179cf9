package org.dmftools.rule.alto;

import com.google.common.base.CharMatcher;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.catalog.AltoHyphenationText;
import org.dmftools.catalog.AltoText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Hints;
import org.dmftools.check.Prior;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Both halves of a word that is split between lines say so, and give the whole word. */
public final class AltoHyphenation implements AltoCheck {
  private static final String FIRST = "HypPart1";
  private static final String SECOND = "HypPart2";
  private static final CharMatcher NOT_LETTER =
      CharMatcher.forPredicate(Character::isLetter).negate();

  @Override
  public void run(CheckContext context, XmlElement root) {
    AltoWords.linesByBlock(root).forEach(lines -> checkBlock(context, lines));
  }

  private static void checkBlock(CheckContext context, List<XmlElement> lines) {
    Set<XmlElement> judged = new HashSet<>();
    for (int i = 0; i + 1 < lines.size(); i++) {
      checkBreak(context, lines.get(i), lines.get(i + 1), judged);
    }
    for (XmlElement line : lines) {
      List<XmlElement> words = line.children("String");
      for (int i = 0; i < words.size(); i++) {
        if (!judged.contains(words.get(i))) {
          checkSubstitution(context, words.get(i));
          checkPlace(context, words, i);
        }
      }
      checkHyphen(context, line, words);
    }
  }

  private static void checkPlace(CheckContext context, List<XmlElement> words, int index) {
    XmlElement word = words.get(index);
    boolean early = index < words.size() - 1 && is(word, FIRST);
    // Two halves side by side are one fault, which the first one tells of.
    boolean late = index > 0 && is(word, SECOND) && !is(words.get(index - 1), FIRST);
    if (early || late) {
      String content = word.get("CONTENT");
      context
          .report(
              AltoWords.mark(word),
              early ? AltoHyphenationText.notLast(content) : AltoHyphenationText.notFirst(content))
          .atMost(Severity.WARNING)
          .unless(Prior.in(List.of(word.span(), words.get(early ? index + 1 : index - 1).span())));
    }
  }

  /** Only a notice, since old prints also split words without any sign. */
  private static void checkHyphen(CheckContext context, XmlElement line, List<XmlElement> words) {
    if (words.isEmpty()) {
      return;
    }
    XmlElement head = words.get(words.size() - 1);
    String content = head.get("CONTENT");
    if (is(head, FIRST)
        && line.first("HYP") == null
        && !content.isEmpty()
        && Character.isLetter(content.codePointBefore(content.length()))) {
      context
          .report(AltoWords.mark(head), AltoHyphenationText.noHyphen(content))
          .atMost(Severity.INFO)
          .unless(Prior.in(head.span()));
    }
  }

  private static boolean is(XmlElement word, String type) {
    return word.get("SUBS_TYPE").equals(type);
  }

  /** Only breaks within a block are judged: elsewhere the rest of the word cannot be found. */
  private static void checkBreak(
      CheckContext context, XmlElement line, XmlElement next, Set<XmlElement> judged) {
    List<XmlElement> words = line.children("String");
    XmlElement tail = next.first("String");
    if (words.isEmpty() || tail == null) {
      return;
    }
    XmlElement head = words.get(words.size() - 1);
    boolean split =
        line.first("HYP") != null
            || head.get("SUBS_TYPE").equals(FIRST)
            || tail.get("SUBS_TYPE").equals(SECOND);
    // Where a half stands in mid-line, its place is the fault, and not the marks of its neighbour.
    if (split
        && ((!is(head, FIRST) && has(line, FIRST))
            || (!is(tail, SECOND) && !is(tail, FIRST) && has(next, SECOND)))) {
      return;
    }
    // A head that was judged as a tail is the middle of a word on three lines.
    if (!split || !judged.add(head)) {
      return;
    }
    judged.add(tail);
    // A word that is yet to be written is no half of anything.
    if (!isBlank(head) && !isBlank(tail)) {
      checkHalves(context, head, tail);
    }
  }

  private static boolean has(XmlElement line, String type) {
    return line.children("String").stream().anyMatch(word -> is(word, type));
  }

  private static void checkHalves(CheckContext context, XmlElement head, XmlElement tail) {
    String whole = head.get("SUBS_CONTENT");
    String again = tail.get("SUBS_CONTENT");
    Prior faultyMark = onMarksOf(head, tail);
    supply(context, head, FIRST, again, faultyMark);
    supply(context, tail, SECOND, whole, faultyMark);
    if (!head.get("SUBS_TYPE").equals(FIRST)
        || !tail.get("SUBS_TYPE").startsWith("HypPart")
        || whole.isEmpty()
        || again.isEmpty()) {
      String word = wholeWord(head, tail);
      context
          .report(AltoWords.mark(head), AltoHyphenationText.unmarked(head.get("CONTENT")))
          .unless(faultyMark)
          .fix(markBoth(head, tail, word));
    } else if (is(tail, SECOND) && (isHalf(whole, head, tail) || isHalf(again, head, tail))) {
      XmlElement half = isHalf(whole, head, tail) ? head : tail;
      XmlAttribute given = Objects.requireNonNull(half.attribute("SUBS_CONTENT"));
      // The clause also calls the value "the missing part", so this is no certain fault.
      context
          .report(given.mark(), AltoHyphenationText.half(given.value()))
          .unless(faultyMark)
          .atMost(Severity.WARNING)
          .fix(markBoth(head, tail, wholeWord(head, tail)));
    } else if (!whole.equals(again) && tail.get("SUBS_TYPE").equals(SECOND)) {
      context
          .report(AltoWords.mark(tail), AltoHyphenationText.differs(tail.get("CONTENT")))
          .unless(faultyMark)
          .atMost(Severity.WARNING);
    }
  }

  /** The word as either half gives it, or else the two halves joined. */
  private static String wholeWord(XmlElement head, XmlElement tail) {
    return Stream.of(head, tail)
        .map(half -> half.get("SUBS_CONTENT"))
        .filter(given -> !given.isEmpty() && !isHalf(given, head, tail))
        .findFirst()
        .orElseGet(
            () -> head.get("CONTENT").replaceFirst("[-¬\\u00AD]$", "") + tail.get("CONTENT"));
  }

  /** Some programs write the whole word into the CONTENT of a half, which then holds the other. */
  private static boolean isHalf(String given, XmlElement head, XmlElement tail) {
    String word = NOT_LETTER.removeFrom(given);
    String start = NOT_LETTER.removeFrom(head.get("CONTENT"));
    String end = NOT_LETTER.removeFrom(tail.get("CONTENT"));
    return !word.isEmpty()
        && ((word.equals(start) && !start.endsWith(end))
            || (word.equals(end) && !end.startsWith(start)));
  }

  private static Fix markBoth(XmlElement head, XmlElement tail, String word) {
    return Fix.manual(
        AltoText.fixHyphenation(word),
        () -> Stream.concat(mark(head, FIRST, word), mark(tail, SECOND, word)).toList());
  }

  private static Stream<Edit> mark(XmlElement word, String type, String whole) {
    return Stream.of(
        Edits.setAttribute(word, "SUBS_TYPE", type),
        Edits.setAttribute(word, "SUBS_CONTENT", whole));
  }

  private static boolean isBlank(XmlElement word) {
    return word.get("CONTENT").isEmpty() && word.attribute("SUBS_TYPE") == null;
  }

  /** The place of a half, and the other half, tell what its faulty marks should be. */
  private static void supply(
      CheckContext context, XmlElement half, String type, String whole, Prior faultyMark) {
    Hints.value(context, half, "SUBS_TYPE", type, false).onlyWith(faultyMark);
    if (!whole.isEmpty()) {
      Hints.value(context, half, "SUBS_CONTENT", whole, false).onlyWith(faultyMark);
    }
  }

  private static Prior onMarksOf(XmlElement head, XmlElement tail) {
    return Prior.in(
        Stream.of(head, tail)
            .flatMap(half -> Stream.of("SUBS_TYPE", "SUBS_CONTENT").map(half::attribute))
            .filter(Objects::nonNull)
            .map(XmlAttribute::span)
            .toList());
  }

  private static void checkSubstitution(CheckContext context, XmlElement word) {
    XmlAttribute type = word.attribute("SUBS_TYPE");
    XmlAttribute content = word.attribute("SUBS_CONTENT");
    if (content != null && type == null) {
      context.report(content.nameSpan(), AltoHyphenationText.noType());
    } else if (content == null && type != null && type.value().startsWith("HypPart")) {
      context.report(type.nameSpan(), AltoHyphenationText.noWord()).unless(Prior.in(type.span()));
    }
  }
}
