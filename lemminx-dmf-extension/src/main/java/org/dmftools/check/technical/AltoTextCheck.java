package org.dmftools.check.technical;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.catalog.AltoHyphenationText;
import org.dmftools.catalog.AltoSpaceText;
import org.dmftools.catalog.AltoText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.document.DocumentKind;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** The rules of DMF 7.8 on the spaces in a line and on words split between lines. */
public final class AltoTextCheck implements Check {
  private static final String FIRST = "HypPart1";
  private static final String SECOND = "HypPart2";

  /** A narrower gap, relative to the height of a word, may be a change of style within a word. */
  private static final double NARROWEST_SPACE = 0.25;

  @Override
  public void run(CheckContext context) {
    XmlElement root = context.document().tree().root();
    if (root != null && context.document().kind() == DocumentKind.ALTO) {
      root.walk(
          element -> {
            if (element.name().equals("TextBlock")) {
              checkBlock(context, element.children("TextLine"));
            }
          });
    }
  }

  private static void checkBlock(CheckContext context, List<XmlElement> lines) {
    Set<XmlElement> judged = new HashSet<>();
    for (int i = 0; i + 1 < lines.size(); i++) {
      checkBreak(context, lines.get(i), lines.get(i + 1), judged);
    }
    for (XmlElement line : lines) {
      checkSpaces(context, line.children());
      for (XmlElement word : line.children("String")) {
        if (!judged.contains(word)) {
          checkSubstitution(context, word);
        }
      }
    }
  }

  private static void checkSpaces(CheckContext context, List<XmlElement> parts) {
    for (int i = 0; i < parts.size(); i++) {
      XmlElement part = parts.get(i);
      boolean afterWord = i > 0 && parts.get(i - 1).name().equals("String");
      if (part.name().equals("SP") && !afterWord) {
        context.report(part.nameSpan(), AltoSpaceText.leading()).fix(Fixes.remove(part, false));
      } else if (part.name().equals("SP") && i == parts.size() - 1) {
        context
            .report(part.nameSpan(), AltoSpaceText.trailing())
            .atMost(Severity.WARNING)
            .fix(Fixes.remove(part, false));
      } else if (afterWord && part.name().equals("String") && standApart(parts.get(i - 1), part)) {
        context
            .report(markOf(part), AltoSpaceText.missing(part.get("CONTENT")))
            .atMost(Severity.WARNING);
      }
    }
  }

  private static boolean standApart(XmlElement left, XmlElement right) {
    // Punctuation and note marks follow their word without a space, however wide the gap.
    if (right.get("CONTENT").codePoints().noneMatch(Character::isLetter)) {
      return false;
    }
    double gap =
        Measures.of(right, "HPOS") - Measures.of(left, "HPOS") - Measures.of(left, "WIDTH");
    return gap
        > NARROWEST_SPACE * Math.max(Measures.of(left, "HEIGHT"), Measures.of(right, "HEIGHT"));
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
    if (isBlank(head) || isBlank(tail)) {
      return;
    }
    String whole = head.get("SUBS_CONTENT");
    String again = tail.get("SUBS_CONTENT");
    if (hasReportedPart(context, head) || hasReportedPart(context, tail)) {
      supply(context, head, FIRST, again);
      supply(context, tail, SECOND, whole);
      return;
    }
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
          .report(markOf(head), AltoHyphenationText.unmarked(head.get("CONTENT")))
          .fix(
              Fix.manual(
                  AltoText.fixHyphenation(word),
                  () -> Stream.concat(mark(head, FIRST, word), mark(tail, SECOND, word)).toList()));
    } else if (!whole.equals(again) && tail.get("SUBS_TYPE").equals(SECOND)) {
      context
          .report(markOf(tail), AltoHyphenationText.differs(tail.get("CONTENT")))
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
  private static void supply(CheckContext context, XmlElement half, String type, String whole) {
    Hints.value(context, half, "SUBS_TYPE", type, false);
    if (!whole.isEmpty()) {
      Hints.value(context, half, "SUBS_CONTENT", whole, false);
    }
  }

  private static boolean hasReportedPart(CheckContext context, XmlElement word) {
    return Stream.of("SUBS_TYPE", "SUBS_CONTENT")
        .map(word::attribute)
        .anyMatch(attribute -> attribute != null && context.isReported(attribute.span()));
  }

  private static void checkSubstitution(CheckContext context, XmlElement word) {
    XmlAttribute type = word.attribute("SUBS_TYPE");
    XmlAttribute content = word.attribute("SUBS_CONTENT");
    if (content != null && type == null) {
      context.report(content.nameSpan(), AltoHyphenationText.noType());
    } else if (content == null
        && type != null
        && type.value().startsWith("HypPart")
        && !context.isReported(type.span())) {
      context.report(type.nameSpan(), AltoHyphenationText.noWord());
    }
  }

  private static Span markOf(XmlElement word) {
    XmlAttribute content = word.attribute("CONTENT");
    return content == null ? word.nameSpan() : content.mark();
  }
}
