package org.dmftools.rule.alto;

import java.util.List;
import java.util.regex.Pattern;
import org.dmftools.catalog.AltoSpaceText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.xml.XmlElement;

/** An SP stands between two words of a line, and nowhere else. */
public final class AltoSpace implements AltoCheck {
  /** A narrower gap, relative to the height of a word, may be a change of style within a word. */
  private static final double NARROWEST_SPACE = 0.25;

  /** Single letters may be those of a letter-spaced word, and digits those of one number. */
  private static final Pattern TWO_WORDS =
      Pattern.compile("\\p{L}{2}\\p{P}{0,3} +\\p{P}{0,3}\\p{L}{2}");

  @Override
  public void run(CheckContext context, XmlElement root) {
    for (List<XmlElement> lines : AltoWords.linesByBlock(root)) {
      lines.forEach(line -> checkSpaces(context, line.children()));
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
            .report(AltoWords.mark(part), AltoSpaceText.missing(part.get("CONTENT")))
            .atMost(Severity.WARNING);
      }
      if (part.name().equals("String")) {
        checkWord(context, part);
      }
    }
  }

  private static void checkWord(CheckContext context, XmlElement word) {
    String content = word.get("CONTENT");
    if (content.indexOf(' ') > 0 && TWO_WORDS.matcher(content).find()) {
      context
          .report(AltoWords.mark(word), AltoSpaceText.inside(content))
          .atMost(Severity.WARNING)
          .unless(Prior.in(AltoWords.mark(word)));
    }
  }

  private static boolean standApart(XmlElement left, XmlElement right) {
    // Punctuation and note marks follow their word without a space, however wide the gap.
    if (right.get("CONTENT").codePoints().noneMatch(Character::isLetter)) {
      return false;
    }
    double gap =
        Coordinates.of(right, "HPOS")
            - Coordinates.of(left, "HPOS")
            - Coordinates.of(left, "WIDTH");
    return gap
        > NARROWEST_SPACE
            * Math.max(Coordinates.of(left, "HEIGHT"), Coordinates.of(right, "HEIGHT"));
  }
}
