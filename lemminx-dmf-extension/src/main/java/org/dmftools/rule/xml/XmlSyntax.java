package org.dmftools.rule.xml;

import java.util.Set;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.XmlSyntaxText;
import org.dmftools.check.CheckContext;
import org.dmftools.xml.Span;
import org.dmftools.xml.SyntaxFault;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;

/** A file is well-formed. Xerces's complaint is put in the user's words, at the place to mend. */
public final class XmlSyntax {
  private static final Set<String> CUT_OFF = Set.of("PrematureEOF", "MarkupEntityMismatch");

  private XmlSyntax() {}

  /** Reports an empty or binary file, and says whether it is text. */
  public static boolean checkIsText(CheckContext context) {
    String text = context.document().text();
    boolean isText =
        !text.isBlank() && (!context.document().tree().isGarbled() || text.indexOf('\0') < 0);
    if (!isText) {
      context.report(Span.at(0), text.isBlank() ? XmlSyntaxText.empty() : XmlSyntaxText.binary());
    }
    return isText;
  }

  public static void report(SyntaxFault fault, CheckContext context) {
    XmlTree tree = context.document().tree();
    int offset = fault.offset();
    XmlElement around = tree.elementAt(offset);
    if (CUT_OFF.contains(fault.key()) || offset >= tree.text().length()) {
      context.report(
          characterBefore(tree.text(), tree.text().stripTrailing().length()),
          XmlSyntaxText.cutOff());
    } else if (isWrongEndTag(fault, tree.text()) && around != null) {
      XmlElement open = innermostOpen(around, offset);
      context.report(
          open.nameSpan(),
          XmlSyntaxText.endTag(open.qualifiedName(), tree.lines().line(offset) + 1));
    } else {
      Complaint complaint = complaintOf(fault);
      context.report(
          complaint.equals(XmlSyntaxText.tag())
              ? tagBefore(tree.text(), offset)
              : characterBefore(tree.text(), offset),
          complaint);
    }
  }

  private static Complaint complaintOf(SyntaxFault fault) {
    return switch (fault.key()) {
      case "ElementUnterminated", "ETagUnterminated" -> XmlSyntaxText.tag();
      case "MarkupNotRecognizedInContent" -> XmlSyntaxText.lessThan();
      case "EqRequiredInAttribute", "OpenQuoteExpected" -> XmlSyntaxText.attribute();
      case "CloseQuoteExpected", "LessthanInAttValue" -> XmlSyntaxText.quote();
      case "AttributeNotUnique", "AttributeNSNotUnique" -> XmlSyntaxText.duplicateAttribute();
      case "NameRequiredInReference", "SemicolonRequiredInReference" -> XmlSyntaxText.ampersand();
      case "EntityNotDeclared" -> XmlSyntaxText.entity();
      case "ElementPrefixUnbound", "AttributePrefixUnbound" -> XmlSyntaxText.prefix();
      case "InvalidCharInContent", "InvalidCharInAttValue", "InvalidCharRef" ->
          XmlSyntaxText.character();
      case "DashDashInComment" -> XmlSyntaxText.comment();
      case "ReservedPITarget" -> XmlSyntaxText.beforeDeclaration();
      case "ContentIllegalInProlog",
          "MarkupNotRecognizedInProlog",
          "ContentIllegalInTrailingMisc",
          "MarkupNotRecognizedInMisc" ->
          XmlSyntaxText.outsideRoot();
      default -> XmlSyntaxText.other(fault.detail());
    };
  }

  /** Xerces takes the end tag of titleInfo for an unfinished one of title. */
  private static boolean isWrongEndTag(SyntaxFault fault, String text) {
    return fault.key().equals("ETagRequired")
        || (fault.key().equals("ETagUnterminated")
            && Character.isLetterOrDigit(text.charAt(fault.offset())));
  }

  /** The element that Xerces wanted closed: the last one still open where an end tag stands. */
  private static XmlElement innermostOpen(XmlElement around, int offset) {
    XmlElement open = around;
    for (XmlElement child : around.children()) {
      if (!child.isClosed() && child.span().start() < offset) {
        open = innermostOpen(child, offset);
      }
    }
    return open;
  }

  private static Span tagBefore(String text, int offset) {
    int start = Math.max(0, text.lastIndexOf('<', offset - 1));
    return new Span(start, start + text.substring(start, offset).stripTrailing().length());
  }

  private static Span characterBefore(String text, int offset) {
    return offset == 0
        ? new Span(0, text.offsetByCodePoints(0, 1))
        : new Span(text.offsetByCodePoints(offset, -1), offset);
  }
}
