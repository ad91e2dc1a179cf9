package org.dmftools.check;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.ValueText;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** The {@link Advice} that many rules give. Each method returns it, to take conditions. */
public final class Hints {
  private Hints() {}

  /** If the attribute is missing, empty or wrong, this is its value. */
  @CanIgnoreReturnValue
  public static Advice value(
      CheckContext context, XmlElement element, String name, String value, boolean safe) {
    XmlAttribute written = element.attribute(name);
    if (written != null && written.value().equals(value)) {
      return Advice.forbid(Prior.in(List.of()), fix -> false);
    }
    return context.advise(
        Advice.prefer(
            written == null ? Prior.at(element.nameSpan()).naming(name) : Prior.at(written.mark()),
            written == null || written.value().isEmpty()
                ? Fixes.setAttribute(element, name, value, safe)
                : Fixes.changeValue(context, written, value, safe)));
  }

  /** If the element's value is empty or wrong, this is likely meant. */
  @CanIgnoreReturnValue
  public static Advice value(CheckContext context, XmlElement element, String value) {
    return context.advise(
        Advice.prefer(Prior.at(element.mark()), Fixes.changeValue(context, element, value, false)));
  }

  /** If a child, named as {@code <div>}, is missing, this fix supplies it. */
  @CanIgnoreReturnValue
  public static Advice child(CheckContext context, XmlElement parent, String child, Fix fix) {
    return context.advise(Advice.prefer(Prior.at(parent.nameSpan()).naming(child), fix));
  }

  /** The content forbids these values of the attribute, which the tables allow. */
  @CanIgnoreReturnValue
  public static Advice notValues(
      CheckContext context, XmlElement element, String name, Set<String> values) {
    XmlAttribute written = element.attribute(name);
    List<Message> titles =
        values.stream()
            .map(
                value ->
                    written == null
                        ? ValueText.fixAddAttribute(name, value)
                        : ValueText.fixChange(value))
            .toList();
    return forbid(context, written == null ? element.nameSpan() : written.mark(), titles::contains);
  }

  /** The content forbids this value. */
  @CanIgnoreReturnValue
  public static Advice notValue(CheckContext context, XmlValue node, String value) {
    return forbid(context, node.mark(), title -> title.equals(ValueText.fixChange(value)));
  }

  /** A blank element or attribute has to be filled, not removed. */
  @CanIgnoreReturnValue
  public static Advice keep(CheckContext context, XmlValue blank) {
    Message removal = Fixes.remove(blank, false).title();
    return forbid(context, blank.nameSpan(), removal::equals);
  }

  private static Advice forbid(CheckContext context, Span span, Predicate<Message> title) {
    return context.advise(Advice.forbid(Prior.at(span), fix -> title.test(fix.title())));
  }
}
