package org.dmftools.grammar;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.Validator;
import org.apache.xerces.jaxp.validation.XMLSchemaFactory;
import org.apache.xerces.jaxp.validation.XSGrammarPoolContainer;
import org.apache.xerces.xni.grammars.XSGrammar;
import org.apache.xerces.xs.XSModel;
import org.w3c.dom.ls.LSResourceResolver;
import org.xml.sax.SAXException;

/** An official XSD as an oracle, blind to IDs and to content in other formats. */
public final class OfficialSchema {
  /** Keeps Xerces from the network. */
  static final LSResourceResolver BESIDE_THE_SCHEMA =
      (type, namespace, publicId, systemId, base) -> {
        if (systemId != null && systemId.contains(":")) {
          throw new AssertionError("not a file beside the schema: " + systemId);
        }
        return null;
      };

  private final Validator validator;
  private final XSModel model;

  /** The {@code amendment} edits the XSD's text where a grammar differs on purpose. */
  public OfficialSchema(Path xsd, UnaryOperator<String> amendment)
      throws IOException, SAXException {
    String text =
        amendment
            .apply(Files.readString(xsd))
            .replace("\uFEFF", "")
            .replaceAll("schemaLocation=\"http[^\" ]*/(\\w+\\.xsd)\"", "schemaLocation=\"$1\"")
            .replace("processContents=\"lax\"", "processContents=\"skip\"");
    var factory = new XMLSchemaFactory();
    factory.setResourceResolver(BESIDE_THE_SCHEMA);
    Schema schema =
        factory.newSchema(new StreamSource(new StringReader(text), xsd.toUri().toString()));
    validator = schema.newValidator();
    validator.setFeature("http://apache.org/xml/features/validation/id-idref-checking", false);
    var grammars =
        ((XSGrammarPoolContainer) schema)
            .getGrammarPool()
            .retrieveInitialGrammarSet(XMLConstants.W3C_XML_SCHEMA_NS_URI);
    var all = Arrays.copyOf(grammars, grammars.length, XSGrammar[].class);
    model = all[0].toXSModel(all);
  }

  XSModel model() {
    return model;
  }

  public Optional<String> firstError(String xml) throws IOException {
    try {
      validator.validate(new StreamSource(new StringReader(xml)));
      return Optional.empty();
    } catch (SAXException e) {
      return Optional.of(e.getMessage());
    }
  }
}
