package org.dmftools.xml;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.StringReader;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.xerces.parsers.XML11NonValidatingConfiguration;
import org.apache.xerces.parsers.XMLDocumentParser;
import org.apache.xerces.xni.XNIException;
import org.apache.xerces.xni.parser.XMLErrorHandler;
import org.apache.xerces.xni.parser.XMLInputSource;
import org.apache.xerces.xni.parser.XMLParseException;
import org.apache.xerces.xni.parser.XMLParserConfiguration;

/**
 * Asks Xerces whether a text is well-formed. It never sees a DOCTYPE, so it loads and expands
 * nothing.
 */
final class WellFormedness implements XMLErrorHandler {
  private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";
  private static final Pattern BROKEN_DECLARATION =
      Pattern.compile("\\uFEFF?<\\?xml[^>\\r\\n]{0,200}[\\r\\n][^>]{0,200}");

  private static final Pattern VERSION_1_1 = Pattern.compile("version\\s*=\\s*.1\\.1");
  private static final CharMatcher WHITE_SPACE = CharMatcher.anyOf(" \t\r\n");
  private static final int EXCERPT = 256 * 1024;

  private String key = "";

  private WellFormedness() {}

  static Optional<SyntaxFault> firstFault(XmlTree tree) {
    Excess excess = tree.excess();
    if (excess != null) {
      return Optional.of(new SyntaxFault(excess.limit().name(), excess.offset(), ""));
    }
    return nearFirstDoubt(tree).or(() -> inWholeText(tree));
  }

  static Optional<SyntaxFault> inWholeText(XmlTree tree) {
    return firstFaultIn(withoutDoctype(tree));
  }

  /** Spares Xerces the root's sound children before the first doubt, and the text far after it. */
  private static Optional<SyntaxFault> nearFirstDoubt(XmlTree tree) {
    XmlElement root = tree.root();
    String text = tree.text();
    if (root == null || !root.hasWholeStartTag() || tree.doctype() != null) {
      return Optional.empty();
    }
    String head = text.substring(0, root.contentSpan().start());
    int from = head.length();
    int end = from;
    for (XmlElement child : root.children()) {
      if (!child.isSound()
          || !WHITE_SPACE.matchesAllOf(text.substring(end, child.span().start()))) {
        break;
      }
      end = child.span().end();
      // Some of Xerces's messages name the element before.
      from = end - child.span().start() > EXCERPT / 4 ? end : child.span().start();
    }
    int skipped = from - head.length();
    // What is sound in XML 1.0 need not be so in 1.1.
    if (skipped == 0 || VERSION_1_1.matcher(head).find()) {
      return Optional.empty();
    }
    int to = Math.min(text.length(), from + EXCERPT);
    int trusted = to == text.length() ? Integer.MAX_VALUE : head.length() + EXCERPT / 2;
    return firstFaultIn(head + text.substring(from, to))
        .filter(fault -> fault.offset() > head.length() && fault.offset() < trusted)
        .map(fault -> new SyntaxFault(fault.key(), fault.offset() + skipped, fault.detail()));
  }

  private static Optional<SyntaxFault> firstFaultIn(String source) {
    WellFormedness handler = new WellFormedness();
    XMLParserConfiguration parser = new XML11NonValidatingConfiguration();
    parser.setFeature(NO_DOCTYPE, true);
    parser.setErrorHandler(handler);
    int byteOrderMark = source.startsWith("\uFEFF") ? 1 : 0;
    String text = withCountableLines(source);
    try {
      StringReader reader = new StringReader(text);
      reader.skip(byteOrderMark);
      // Without a document handler, Xerces loses track of self-closed elements.
      new XMLDocumentParser(parser).parse(new XMLInputSource(null, null, null, reader, null));
      return Optional.empty();
    } catch (XMLParseException e) {
      int line = e.getLineNumber() - 1;
      int column = e.getColumnNumber() - 1 + (line == 0 ? byteOrderMark : 0);
      int offset = line < 0 ? text.length() : new LineIndex(text).offset(line, column);
      return Optional.of(new SyntaxFault(handler.key, offset, String.valueOf(e.getMessage())));
    } catch (IOException | XNIException e) {
      return Optional.of(
          new SyntaxFault(handler.key, source.length(), String.valueOf(e.getMessage())));
    }
  }

  /** Xerces loses its place after a lone CR, and after a line end in the XML declaration. */
  private static String withCountableLines(String text) {
    Matcher declaration = BROKEN_DECLARATION.matcher(text);
    String joined =
        declaration.lookingAt()
            ? declaration.group().replaceAll("[\\r\\n]", " ") + text.substring(declaration.end())
            : text;
    return joined.indexOf('\r') < 0 ? joined : joined.replace("\r\n", " \n").replace('\r', '\n');
  }

  /** The text with its DOCTYPE blanked, so that every position stays where it is. */
  private static String withoutDoctype(XmlTree tree) {
    Span doctype = tree.doctype();
    if (doctype == null) {
      return tree.text();
    }
    String blanks = doctype.of(tree.text()).replaceAll("[^\\r\\n]", " ");
    return tree.text().substring(0, doctype.start())
        + blanks
        + tree.text().substring(doctype.end());
  }

  @Override
  public void warning(String domain, String faultKey, XMLParseException exception) {}

  @Override
  public void error(String domain, String faultKey, XMLParseException exception) {
    fatalError(domain, faultKey, exception);
  }

  @Override
  public void fatalError(String domain, String faultKey, XMLParseException exception) {
    key = faultKey;
    throw exception;
  }
}
