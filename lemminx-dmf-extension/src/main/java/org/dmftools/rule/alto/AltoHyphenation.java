package org.dmftools.rule.alto;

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
      for (XmlElement word : line.children("String")) {
        if (!judged.contains(word)) {
          checkSubstitution(context, word);
        }
      }
    }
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
      String word =
          !whole.isEmpty()
              ? whole
              : !again.isEmpty()
                  ? again
                  : head.get("CONTENT").replaceFirst("[-¬\\u00AD]$", "") + tail.get("CONTENT");
      context
          .report(AltoWords.mark(head), AltoHyphenationText.unmarked(head.get("CONTENT")))
          .unless(faultyMark)
          .fix(
              Fix.manual(
                  AltoText.fixHyphenation(word),
                  () -> Stream.concat(mark(head, FIRST, word), mark(tail, SECOND, word)).toList()));
    } else if (!whole.equals(again) && tail.get("SUBS_TYPE").equals(SECOND)) {
      context
          .report(AltoWords.mark(tail), AltoHyphenationText.differs(tail.get("CONTENT")))
          .unless(faultyMark)
          .atMost(Severity.WARNING);
    }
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
