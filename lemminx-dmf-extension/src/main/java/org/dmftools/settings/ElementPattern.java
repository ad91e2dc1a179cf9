package org.dmftools.settings;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.catalog.Message;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * An element as messages write it, after some of its parents: {@code mods/identifier type=uuid}.
 */
record ElementPattern(List<Step> steps) {
  private static final Pattern STEP =
      Pattern.compile(
          "\\G\\s*<?(?:[\\w.-]+:)?([\\w.-]+)"
              + "(?:\\s+([\\w:.-]+)\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)'|([^\"'/<>\\s]+)))?"
              + "\\s*>?\\s*(?:/(?!$)|$)");

  /** {@code attribute} and {@code value} are empty where any element of the name will do. */
  record Step(String name, String attribute, String value) {
    boolean matches(XmlElement element) {
      return element.name().equals(name)
          && (attribute.isEmpty() || element.get(attribute).equals(value));
    }

    /** Whether a message's tag, such as {@code <genre type="a|b">}, is of this element. */
    boolean isWrittenAs(String tag) {
      if (!tag.startsWith("<" + name + ">") && !tag.startsWith("<" + name + " ")) {
        return false;
      }
      String start = " " + attribute + "=\"";
      int at = tag.indexOf(start);
      return attribute.isEmpty()
          || (at >= 0
              && Splitter.onPattern("[|\"]")
                  .splitToList(tag.substring(at + start.length()))
                  .contains(value));
    }
  }

  static Optional<ElementPattern> parse(String text) {
    List<Step> steps = new ArrayList<>();
    Matcher step = STEP.matcher(text);
    int end = 0;
    while (step.find()) {
      String value =
          Stream.of(3, 4, 5).map(step::group).filter(Objects::nonNull).findFirst().orElse("");
      steps.add(new Step(step.group(1), Objects.requireNonNullElse(step.group(2), ""), value));
      end = step.end();
    }
    return steps.isEmpty() || end < text.length()
        ? Optional.empty()
        : Optional.of(new ElementPattern(List.copyOf(steps)));
  }

  /** Whether a finding stands in such an element, or names one as a child of its own element. */
  boolean covers(@Nullable XmlElement place, Message message) {
    int last = steps.size() - 1;
    if (endsAt(place, last - 1)
        && message.arguments().stream()
            .anyMatch(each -> each instanceof String tag && steps.get(last).isWrittenAs(tag))) {
      return true;
    }
    for (XmlElement around = place; around != null; around = around.parent()) {
      if (endsAt(around, last)) {
        return true;
      }
    }
    return false;
  }

  private boolean endsAt(@Nullable XmlElement element, int step) {
    return step < 0
        || (element != null
            && steps.get(step).matches(element)
            && endsAt(element.parent(), step - 1));
  }
}
