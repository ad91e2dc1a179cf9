package org.dmftools.engine;

import java.util.List;
import java.util.Optional;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.rule.xml.XmlDoctype;
import org.dmftools.rule.xml.XmlEncoding;
import org.dmftools.rule.xml.XmlLimit;
import org.dmftools.rule.xml.XmlLostCharacter;
import org.dmftools.rule.xml.XmlSyntax;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.Span;
import org.dmftools.xml.SyntaxFault;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;
import org.jspecify.annotations.Nullable;

/**
 * Reports what keeps a document from being read as XML, and says how much of it can still be
 * judged.
 */
final class Readability {
  private enum Extent {
    WHOLE,
    INTACT_SECTIONS,
    NOTHING
  }

  /** Of a file that need not be XML. */
  static final Readability ANY = new Readability(Extent.WHOLE, List.of());

  private final Extent extent;
  private final List<Span> damaged;

  private Readability(Extent extent, List<Span> damaged) {
    this.extent = extent;
    this.damaged = damaged;
  }

  static Readability judge(CheckContext context) {
    if (!XmlSyntax.checkIsText(context)
        || !XmlLimit.check(context)
        || !XmlEncoding.check(context)) {
      return new Readability(Extent.NOTHING, List.of());
    }
    XmlLostCharacter.check(context);
    XmlTree tree = context.document().tree();
    Optional<SyntaxFault> fault = tree.syntaxFault();
    if (fault.isPresent()) {
      XmlSyntax.report(fault.get(), context);
      return around(fault.get(), tree.root());
    }
    XmlDoctype.check(context);
    return new Readability(Extent.WHOLE, List.of());
  }

  /**
   * Damage is local when it lies inside one child of a METS root and leaves the other children
   * whole.
   */
  private static Readability around(SyntaxFault fault, @Nullable XmlElement root) {
    if (root == null
        || !root.is(Namespaces.METS, "mets")
        || !root.hasEndTag()
        || !root.children().stream().allMatch(XmlElement::isClosed)) {
      return new Readability(Extent.NOTHING, List.of());
    }
    List<Span> damaged =
        root.children().stream()
            .filter(section -> section.span().touches(fault.offset()) || hasUnclosed(section))
            .map(XmlElement::span)
            .toList();
    return new Readability(damaged.size() == 1 ? Extent.INTACT_SECTIONS : Extent.NOTHING, damaged);
  }

  private static boolean hasUnclosed(XmlElement element) {
    return !element.isSound()
        && (!element.isClosed() || element.children().stream().anyMatch(Readability::hasUnclosed));
  }

  boolean allows(Check check) {
    return extent == Extent.WHOLE
        || (extent == Extent.INTACT_SECTIONS && check.scope().survivesBrokenXml());
  }

  boolean isInDamagedPart(Span span) {
    return !damaged.isEmpty() && damaged.stream().anyMatch(part -> part.contains(span));
  }
}
