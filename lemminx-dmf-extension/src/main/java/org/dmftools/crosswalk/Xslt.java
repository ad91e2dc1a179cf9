package org.dmftools.crosswalk;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.lib.Feature;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.Serializer;
import net.sf.saxon.s9api.XdmDestination;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.sapling.SaplingElement;
import net.sf.saxon.sapling.Saplings;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** A stylesheet of {@code crosswalks/}, compiled. It can open no file and no address. */
final class Xslt {
  private static final Processor SAXON = sealedProcessor();

  private final XsltExecutable executable;

  Xslt(String name) {
    try (InputStream source =
        Xslt.class.getResourceAsStream("/dmf/common/crosswalks/" + name + ".xsl")) {
      executable = SAXON.newXsltCompiler().compile(new StreamSource(source));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (SaxonApiException e) {
      throw new IllegalStateException("Cannot compile the crosswalk " + name, e);
    }
  }

  private static Processor sealedProcessor() {
    Processor processor = new Processor(false);
    processor.setConfigurationProperty(Feature.ALLOWED_PROTOCOLS, "");
    processor.setConfigurationProperty(Feature.ALLOW_EXTERNAL_FUNCTIONS, false);
    return processor;
  }

  /**
   * An element's name, plain attributes and text. Building a tree spares parsing the file again.
   */
  static SaplingElement shallowCopy(XmlElement element) {
    SaplingElement copy = Saplings.elem(new QName(element.namespace(), element.name()));
    for (XmlAttribute attribute : element.attributes()) {
      if (attribute.name().matches("[A-Za-z]+") && !attribute.name().equals("xmlns")) {
        copy = copy.withAttr(attribute.name(), attribute.value());
      }
    }
    return element.value().isEmpty() ? copy : copy.withText(Words.oneLine(element.value()));
  }

  /** The element as indented XML, without a declaration. */
  static String serialize(XdmNode element) {
    Serializer serializer = SAXON.newSerializer();
    serializer.setOutputProperty(Serializer.Property.INDENT, "yes");
    serializer.setOutputProperty(Serializer.Property.OMIT_XML_DECLARATION, "yes");
    try {
      return serializer.serializeNodeToString(element).strip() + "\n";
    } catch (SaxonApiException e) {
      throw new IllegalStateException("Cannot write the result of a crosswalk", e);
    }
  }

  /** The root element of the result. */
  XdmNode transform(SaplingElement root) {
    try {
      XdmDestination result = new XdmDestination();
      executable.load30().applyTemplates(Saplings.doc().withChild(root).toXdmNode(SAXON), result);
      return result.getXdmNode().getOutermostElement();
    } catch (SaxonApiException e) {
      throw new IllegalStateException("A crosswalk failed", e);
    }
  }
}
