package org.dmftools.grammar;

import com.thaiopensource.util.PropertyMapBuilder;
import com.thaiopensource.validate.IncorrectSchemaException;
import com.thaiopensource.validate.ValidateProperty;
import com.thaiopensource.validate.Validator;
import com.thaiopensource.validate.rng.CompactSchemaReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.dmftools.grammar.quick.QuickGrammar;
import org.dmftools.xml.XmlTree;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.XMLFilterImpl;

/** A shipped grammar, run as the product runs it: no ID checks, no schema location hints. */
final class Grammar {
  static final List<String> HINTS = List.of("schemaLocation", "noNamespaceSchemaLocation");

  private final List<String> errors = new ArrayList<>();
  private final XMLFilterImpl reader = new WithoutHints();
  private final Validator validator;
  private final QuickGrammar quick;

  Grammar(String name) throws IOException, SAXException, ParserConfigurationException {
    quick = QuickGrammar.named(name);
    var properties = new PropertyMapBuilder();
    properties.put(
        ValidateProperty.ERROR_HANDLER,
        new DefaultHandler() {
          @Override
          public void error(SAXParseException e) {
            errors.add(e.getMessage());
          }
        });
    // From the source tree, since Jing by itself resolves no include inside a jar.
    String url =
        Path.of("../rules/src/main/resources/dmf/common/grammars", name + ".rnc")
            .toUri()
            .toString();
    try {
      validator =
          CompactSchemaReader.getInstance()
              .createSchema(new InputSource(url), properties.toPropertyMap())
              .createValidator(properties.toPropertyMap());
    } catch (IncorrectSchemaException e) {
      throw new AssertionError(name + " does not compile: " + errors, e);
    }
    reader.setParent(SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader());
  }

  boolean passesQuickly(String xml) {
    return quick.pass(Objects.requireNonNull(XmlTree.parse(xml).root()), () -> {}).isPresent();
  }

  List<String> errors(String xml) throws IOException, SAXException {
    errors.clear();
    validator.reset();
    reader.setContentHandler(validator.getContentHandler());
    reader.parse(new InputSource(new StringReader(xml)));
    return List.copyOf(errors);
  }

  private static final class WithoutHints extends XMLFilterImpl {
    @Override
    public void startElement(String uri, String local, String name, Attributes attributes)
        throws SAXException {
      var kept = new AttributesImpl(attributes);
      for (String hint : HINTS) {
        int index = kept.getIndex(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, hint);
        if (index >= 0) {
          kept.removeAttribute(index);
        }
      }
      super.startElement(uri, local, name, kept);
    }
  }
}
