package org.dmftools.rule.alto;

import com.google.common.base.CharMatcher;
import java.util.Set;
import org.dmftools.catalog.AltoConfidenceText;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/**
 * The confidence of a page and of a word's characters is on its scale. The grammar has WC and PC.
 */
public final class AltoConfidence implements AltoCheck {
  /** The DMF's example runs the digits together, while ALTO speaks of a list. */
  private static final CharMatcher SEPARATOR = CharMatcher.anyOf(" ,");

  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');

  @Override
  public void run(CheckContext context, XmlElement root) {
    for (XmlAttribute figure : root.attributesWithin(Set.of("ACCURACY", "CC"))) {
      String owner = figure.owner().name();
      if (owner.equals("Page") && figure.name().equals("ACCURACY")) {
        checkAccuracy(context, figure);
      } else if (owner.equals("String") && figure.name().equals("CC")) {
        checkCharacters(context, figure);
      }
    }
  }

  /** What is no number at all is left to the grammar. */
  private static void checkAccuracy(CheckContext context, XmlAttribute accuracy) {
    String written = accuracy.value();
    double percent = Coordinates.parse(written);
    if (percent < 0 || percent > 100 || Coordinates.NOT_NUMBERS.contains(written)) {
      context.report(accuracy.valueSpan(), AltoConfidenceText.accuracy(written));
    }
  }

  private static void checkCharacters(CheckContext context, XmlAttribute list) {
    String written = list.value();
    String digits = SEPARATOR.removeFrom(written);
    if (!DIGIT.matchesAllOf(digits)) {
      report(context, list, AltoConfidenceText.digits(written));
    } else if (!written.isEmpty() && !suits(digits.length(), list.owner())) {
      report(context, list, AltoConfidenceText.count(written));
    }
  }

  /** A program may count the hyphen of a split word, and need not count spaces or loose accents. */
  private static boolean suits(int digits, XmlElement word) {
    String content = word.get("CONTENT");
    int most = content.length() + (word.get("SUBS_TYPE").equals("HypPart1") ? 1 : 0);
    return content.isEmpty()
        || digits == content.length()
        || (digits <= most
            && digits
                >= content
                    .codePoints()
                    .filter(c -> c != ' ' && Character.getType(c) != Character.NON_SPACING_MARK)
                    .count());
  }

  private static void report(CheckContext context, XmlAttribute list, Complaint complaint) {
    context
        .report(list.valueSpan(), complaint)
        .atMost(Severity.WARNING)
        .unless(Prior.in(list.span()))
        .fix(Fixes.remove(list, false));
  }
}
