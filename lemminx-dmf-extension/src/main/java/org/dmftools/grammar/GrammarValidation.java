package org.dmftools.grammar;

import com.thaiopensource.relaxng.match.Matcher;
import com.thaiopensource.xml.util.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dmftools.grammar.quick.QuickGrammar;
import org.dmftools.standard.Standard;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/**
 * Runs Jing over our elements, so that every violation has a node, unless a {@link QuickGrammar}
 * passes them. Each embedded record is held to its own grammar.
 */
public final class GrammarValidation {

  private final Standard standard;
  private final Runnable checkCancelled;
  private final List<Violation> violations = new ArrayList<>();

  private final Set<XmlElement> apart;

  private GrammarValidation(Set<XmlElement> apart, Standard standard, Runnable checkCancelled) {
    this.apart = apart;
    this.standard = standard;
    this.checkCancelled = checkCancelled;
  }

  /** Leaves out the embedded records that are validated {@code apart}. */
  public static List<Violation> of(
      XmlElement root, Set<XmlElement> apart, Standard standard, Runnable checkCancelled) {
    GrammarValidation validation = new GrammarValidation(apart, standard, checkCancelled);
    validation.validateRecord(root);
    return validation.violations;
  }

  private void validateRecord(XmlElement root) {
    checkCancelled.run();
    String grammar = standard.grammar(root.namespace());
    if (grammar == null
        || apart.contains(root)
        || (root.namespace().isEmpty() && root.parent() != null)) {
      return;
    }
    Optional<List<XmlElement>> embedded = QuickGrammar.named(grammar).pass(root, checkCancelled);
    if (embedded.isPresent()) {
      embedded.get().forEach(this::validateRecord);
    } else {
      askJing(grammar, root);
    }
  }

  private void askJing(String grammar, XmlElement root) {
    Grammars.withMatcher(
        grammar,
        matcher -> {
          matcher.matchStartDocument();
          if (open(matcher, root)) {
            validateOpened(matcher, root);
          } else {
            add(
                Violation.Kind.UNEXPECTED_ELEMENT,
                root,
                names(matcher.start().possibleStartTagNames().getIncludedNames()));
          }
          return root;
        });
  }

  /** Returns the matcher as it stands after the element's end tag. */
  private Matcher validateOpened(Matcher opened, XmlElement element) {
    ElementContext context = new ElementContext(element);
    validateAttributes(opened, context);
    int faultsBefore = violations.size();
    Matcher matcher = opened;
    boolean disturbed;
    if (element.children().isEmpty()) {
      validateText(matcher, context);
      disturbed = violations.size() > faultsBefore;
    } else {
      Children children = new Children(matcher, context);
      children.validate();
      matcher = children.matcher;
      disturbed = children.disturbed;
    }
    Matcher beforeEnd = matcher.copy();
    if (!matcher.matchEndTag(context.name(), element.qualifiedName(), context) && !disturbed) {
      add(Violation.Kind.MISSING_ELEMENT, element, required(beforeEnd));
    }
    return matcher;
  }

  private void validateAttributes(Matcher matcher, ElementContext context) {
    XmlElement element = context.element();
    for (XmlAttribute attribute : element.attributes()) {
      if (attribute.isLocationHint()) {
        continue;
      }
      Name name = new Name(attribute.namespace(), attribute.localName());
      Matcher before = matcher.copy();
      if (!matcher.matchAttributeName(name, attribute.name(), context)) {
        add(
            Violation.Kind.UNEXPECTED_ATTRIBUTE,
            attribute,
            attributeNames(before.possibleAttributeNames().getIncludedNames()));
        matcher.matchAttributeValue(attribute.value(), name, attribute.name(), context);
      } else if (!matcher.matchAttributeValue(
          attribute.paddedValue(), name, attribute.name(), context)) {
        violations.add(JingMessages.badValue(attribute, matcher.getErrorMessage()));
      }
    }
    Matcher before = matcher.copy();
    if (!matcher.matchStartTagClose(context.name(), element.qualifiedName(), context)) {
      add(
          Violation.Kind.MISSING_ATTRIBUTE,
          element,
          attributeNames(before.requiredAttributeNames()));
    }
  }

  private void validateText(Matcher matcher, ElementContext context) {
    XmlElement element = context.element();
    boolean typed = matcher.isTextTyped();
    if (!matcher.matchTextBeforeEndTag(
        typed ? element.paddedValue() : element.value(),
        context.name(),
        element.qualifiedName(),
        context)) {
      if (typed) {
        violations.add(JingMessages.badValue(element, matcher.getErrorMessage()));
      } else {
        add(Violation.Kind.UNEXPECTED_TEXT, element, List.of());
      }
    } else if (!typed && holdsOnlySpace(element) && mustBeEmpty(matcher, context)) {
      add(Violation.Kind.SPACE_IN_EMPTY, element, List.of());
    }
  }

  private static boolean holdsOnlySpace(XmlElement element) {
    Span content = element.contentSpan();
    return content.start() < content.end()
        && element.value().isEmpty()
        && Character.isWhitespace(element.source().charAt(content.start()));
  }

  /** An XSD refuses white space there, which RELAX NG cannot say. */
  private static boolean mustBeEmpty(Matcher matcher, ElementContext context) {
    return matcher.possibleStartTagNames().isEmpty() && !matcher.copy().matchUntypedText(context);
  }

  /** The children of one element. After a fault in their order, later ones are not reported. */
  private final class Children {
    private final ElementContext context;
    private Matcher matcher;
    private boolean disturbed;

    Children(Matcher matcher, ElementContext context) {
      this.matcher = matcher;
      this.context = context;
    }

    void validate() {
      XmlElement parent = context.element();
      int textStart = parent.contentSpan().start();
      boolean strayText = false;
      for (XmlElement child : parent.children()) {
        strayText |= isStray(new Span(textStart, child.span().start()));
        textStart = child.span().end();
        validate(child);
      }
      if (isStray(new Span(textStart, parent.contentSpan().end())) || strayText) {
        add(Violation.Kind.UNEXPECTED_TEXT, parent, List.of());
      }
    }

    private void validate(XmlElement child) {
      checkCancelled.run();
      Matcher before = matcher.copy();
      if (!open(matcher, child) && !recover(before, child)) {
        matcher = before;
      } else if (context.element().is(Namespaces.METS, "xmlData")) {
        ElementContext record = new ElementContext(child);
        matcher.matchStartTagClose(record.name(), child.qualifiedName(), record);
        matcher.matchEndTag(record.name(), child.qualifiedName(), record);
        validateRecord(child);
      } else {
        matcher = validateOpened(matcher, child);
      }
    }

    /** Reports a child that Jing refused, and says whether Jing could go on inside it. */
    private boolean recover(Matcher before, XmlElement child) {
      String message = matcher.getErrorMessage();
      boolean tooEarly = JingMessages.isTooEarly(message);
      boolean unknown = JingMessages.isUnknownElement(message);
      if (tooEarly && !disturbed) {
        List<String> required = required(before);
        boolean comesLater =
            context.element().children().stream()
                .anyMatch(
                    other ->
                        other.span().start() > child.span().start()
                            && required.contains(other.name()));
        add(
            comesLater ? Violation.Kind.OUT_OF_ORDER : Violation.Kind.MISSING_ELEMENT,
            comesLater ? child : context.element(),
            required);
      } else if (unknown || !disturbed) {
        add(
            Violation.Kind.UNEXPECTED_ELEMENT,
            child,
            names(before.possibleStartTagNames().getIncludedNames()));
      }
      disturbed |= tooEarly || !before.requiredElementNames().isEmpty();
      return tooEarly;
    }

    private boolean isStray(Span gap) {
      String text = context.element().mayHoldText() ? context.element().valueOf(gap) : "";
      return !text.isEmpty() && !matcher.matchTextBeforeStartTag(text, context);
    }
  }

  static boolean open(Matcher matcher, XmlElement element) {
    ElementContext context = new ElementContext(element);
    return matcher.matchStartTagOpen(context.name(), element.qualifiedName(), context);
  }

  private static List<String> required(Matcher matcher) {
    Set<Name> required = matcher.requiredElementNames();
    return names(
        required.isEmpty() ? matcher.possibleStartTagNames().getIncludedNames() : required);
  }

  static List<String> names(Set<Name> names) {
    return names.stream().map(Name::getLocalName).distinct().sorted().toList();
  }

  static List<String> attributeNames(Set<Name> names) {
    return names.stream()
        .map(
            name ->
                (name.getNamespaceUri().isEmpty()
                        ? ""
                        : Namespaces.usualPrefix(name.getNamespaceUri()) + ":")
                    + name.getLocalName())
        .sorted()
        .toList();
  }

  private void add(Violation.Kind kind, XmlValue node, List<String> expected) {
    violations.add(new Violation(kind, node, expected, Violation.Datatype.OTHER));
  }
}
