package org.dmftools.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Reference;
import org.dmftools.testing.Scans;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Every XML file of a new package, and every record in one, is valid under its official XSD. */
class NewBookSchemasTest {
  @TempDir Path folder;

  /** The newest info.xsd at hand is that of DMF 2.2, whose list of versions ends there. */
  @ParameterizedTest
  @CsvSource({"2.1, mods_3.6, info_mon2.1", "2.3, mods_3.8, info_mon2.2"})
  void theOfficialSchemasAcceptIt(String version, String mods, String info) throws Exception {
    Map<String, OfficialSchema> schemas = new HashMap<>();
    for (Map.Entry<String, String> xsd :
        Map.of(
                "mets",
                "mets-1.11",
                "mods",
                mods,
                "dc",
                "dc_1.1",
                "mix",
                "mix_2.0",
                "info",
                info,
                "alto",
                "alto_2.0",
                "premis",
                "premis_2.2")
            .entrySet()) {
      schemas.put(
          xsd.getKey(),
          new OfficialSchema(
              Reference.resolve("schemas/" + xsd.getValue() + ".xsd"),
              text -> xsd.getKey().equals("info") ? text.replace("\"2.2\"", "\"2.3\"") : text));
    }
    Scans scans = Scans.copyInto(folder);
    scans.knowWorkshop();
    Pack pack = scans.make("--dmf-version", version);
    Set<String> seen = new HashSet<>();
    for (String path :
        pack.snapshot().keySet().stream().filter(name -> name.endsWith(".xml")).toList()) {
      NodeList all =
          DocumentBuilderFactory.newDefaultNSInstance()
              .newDocumentBuilder()
              .parse(pack.file(path).toFile())
              .getElementsByTagName("*");
      for (int i = 0; i < all.getLength(); i++) {
        Element element = (Element) all.item(i);
        if (i == 0 || "xmlData".equals(element.getParentNode().getLocalName())) {
          String format = "premis".equals(element.getPrefix()) ? "premis" : element.getLocalName();
          StringWriter text = new StringWriter();
          TransformerFactory.newDefaultInstance()
              .newTransformer()
              .transform(new DOMSource(element), new StreamResult(text));
          assertThat(schemas.get(format).firstError(text.toString())).as(path).isEmpty();
          seen.add(format);
        }
      }
    }
    assertThat(seen).isEqualTo(schemas.keySet());
  }
}
