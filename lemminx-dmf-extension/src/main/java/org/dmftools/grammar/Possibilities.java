package org.dmftools.grammar;

import com.thaiopensource.relaxng.match.Matcher;
import com.thaiopensource.relaxng.match.NameClass;
import com.thaiopensource.xml.util.Name;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.dmftools.standard.Standard;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Asks a format's grammar what may stand at a place. Nothing is returned where it cannot tell. */
public final class Possibilities {
  private Possibilities() {}

  /** The local names of the elements that may start at an offset among a parent's children. */
  public static List<String> elements(XmlElement parent, int offset, Standard standard) {
    return ask(
        parent,
        standard,
        opened -> {
          NameClass names = before(opened, parent, offset).possibleStartTagNames();
          return names.isAnyNameIncluded()
              ? List.of()
              : GrammarValidation.names(names.getIncludedNames());
        });
  }

  /** The attributes that an element may have, with the usual prefixes. */
  public static List<String> attributes(XmlElement element, Standard standard) {
    return ask(
        element,
        standard,
        opened ->
            GrammarValidation.attributeNames(opened.possibleAttributeNames().getIncludedNames()));
  }

  private static List<String> ask(
      XmlElement element, Standard standard, Function<Matcher, List<String>> question) {
    Deque<XmlElement> path = new ArrayDeque<>();
    for (XmlElement step = element; step != null; step = step.parent()) {
      if (!path.isEmpty() && step.is(Namespaces.METS, "xmlData")) {
        break;
      }
      path.addFirst(step);
    }
    String grammar = standard.grammar(path.getFirst().namespace());
    if (grammar == null) {
      return List.of();
    }
    return Grammars.withMatcher(
        grammar,
        start -> {
          start.matchStartDocument();
          Matcher matcher = start;
          XmlElement outer = null;
          for (XmlElement step : path) {
            matcher = outer == null ? matcher : before(matcher, outer, step.span().start());
            if (!GrammarValidation.open(matcher, step)) {
              return List.of();
            }
            outer = step;
          }
          return question.apply(matcher);
        });
  }

  /**
   * Passes over the children before an offset, relying on Jing's recovery to skip their content.
   */
  private static Matcher before(Matcher opened, XmlElement parent, int offset) {
    Matcher matcher = opened;
    closeStartTag(matcher, new ElementContext(parent));
    String previous = "";
    int run = 0;
    for (XmlElement child : parent.children()) {
      if (child.span().start() >= offset) {
        break;
      }
      run = child.name().equals(previous) ? run + 1 : 0;
      previous = child.name();
      // Thousands of pages in a row leave the grammar where two do.
      if (run < 2) {
        matcher = after(matcher, child);
      }
    }
    return matcher;
  }

  private static Matcher after(Matcher before, XmlElement child) {
    Matcher matcher = before.copy();
    if (!GrammarValidation.open(matcher, child)
        && !JingMessages.isTooEarly(matcher.getErrorMessage())) {
      return before;
    }
    ElementContext context = new ElementContext(child);
    closeStartTag(matcher, context);
    matcher.matchEndTag(context.name(), child.qualifiedName(), context);
    return matcher;
  }

  private static void closeStartTag(Matcher matcher, ElementContext context) {
    // An attribute such as xsi:type may decide what the content is.
    for (XmlAttribute attribute : context.element().attributes()) {
      Name name = new Name(attribute.namespace(), attribute.localName());
      if (matcher.possibleAttributeNames().contains(name)) {
        matcher.matchAttributeName(name, attribute.name(), context);
        matcher.matchAttributeValue(attribute.value(), name, attribute.name(), context);
      }
    }
    matcher.matchStartTagClose(context.name(), context.element().qualifiedName(), context);
  }
}
