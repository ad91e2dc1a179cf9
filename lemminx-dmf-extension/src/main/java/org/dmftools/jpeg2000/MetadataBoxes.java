package org.dmftools.jpeg2000;

import com.google.common.base.Utf8;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Checks the boxes of XML and of vendors' data (ISO/IEC 15444-1, I.7). */
final class MetadataBoxes {
  private static final int UUID_BYTES = 16;
  private static final String XMP = "be7acfcb97a942e89c71999491e3afac";

  private MetadataBoxes() {}

  static void xml(Fields fields, Defects defects) {
    if (fields.remaining() < Box.MOST_KEPT_BYTES - UUID_BYTES && isMalformed(fields.rest())) {
      defects.note(Defect.Kind.MALFORMED_XML, fields.part());
    }
  }

  static void uuid(Fields fields, Defects defects) throws BrokenFileException {
    if (fields.remaining() <= UUID_BYTES) {
      defects.note(Defect.Kind.LENGTH, fields.part());
    } else if (HexFormat.of()
        .formatHex(fields.text(UUID_BYTES).getBytes(StandardCharsets.ISO_8859_1))
        .equals(XMP)) {
      xml(fields, defects);
    }
  }

  static void uuidInfo(ByteSource source, long end, Defects defects)
      throws IOException, BrokenFileException {
    Set<String> missing = new TreeSet<>(List.of("ulst", "url "));
    while (source.isBefore(end)) {
      Box box = Box.read(source, end, defects);
      Fields fields = box.content(source, defects);
      switch (box.type()) {
        case "ulst" -> {
          long count = fields.number(2);
          fields.expect(fields.remaining() == count * UUID_BYTES, "NU", count);
        }
        case "url " -> {
          fields.lawful("VERS", 1, 0, 0);
          fields.lawful("FLAG", 3, 0, 0);
          byte[] location = fields.rest();
          fields.expect(
              location.length > 0
                  && location[location.length - 1] == 0
                  && Utf8.isWellFormed(location),
              "LOC",
              "…");
        }
        default -> {
          continue;
        }
      }
      if (!missing.remove(box.type())) {
        defects.note(Defect.Kind.REPEATED, box.type());
      }
    }
    missing.forEach(type -> defects.note(Defect.Kind.MISSING, type));
  }

  private static boolean isMalformed(byte[] xml) {
    StopAtDoctype handler = new StopAtDoctype();
    XMLReader reader = newReader(handler);
    try {
      reader.parse(new InputSource(new ByteArrayInputStream(xml)));
      return false;
    } catch (SAXException | IOException e) {
      return !handler.stopped;
    }
  }

  private static XMLReader newReader(DefaultHandler2 handler) {
    SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
    try {
      XMLReader reader = factory.newSAXParser().getXMLReader();
      reader.setErrorHandler(handler);
      reader.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
      return reader;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("Java's own parser has these features", e);
    }
  }

  /** So that no entity is expanded and nothing is loaded. Such a box is not judged. */
  private static final class StopAtDoctype extends DefaultHandler2 {
    private boolean stopped;

    @Override
    public void startDTD(String name, @Nullable String publicId, @Nullable String systemId)
        throws SAXException {
      stopped = true;
      throw new SAXException("DOCTYPE");
    }
  }
}
