package org.dmftools.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Validator;
import org.apache.xerces.jaxp.validation.XMLSchemaFactory;
import org.dmftools.catalog.Severity;
import org.dmftools.edit.Edit;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Reference;
import org.dmftools.testing.Samples;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.SAXException;

/** Whatever the official XSDs refuse is an error of the whole engine, whichever rule reports it. */
class OfficialRefusalsTest {
  private static final List<String> SCHEMAS =
      List.of("mets-1.11", "mods_3.6", "dc_1.1", "premis_2.2", "mix_2.0", "cmd_0.91", "alto_2.0");

  static Stream<Named<Doc>> samples() {
    return Stream.of(
        Named.of("book", Samples.book()),
        Named.of("set", Samples.set()),
        Named.of("map", Samples.load("clean/map")),
        Named.of("main METS", Samples.packaged(Pack.METS)),
        Named.of("page METS", Samples.packaged(Pack.AMD)),
        Named.of("ALTO", Samples.packaged(Pack.ALTO)));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aRefusedChangeIsAnError(Doc sample) throws IOException, SAXException {
    Validator official = official();
    assertThat(refusal(official, sample)).isEmpty();
    List<String> passed = new ArrayList<>();
    int refused = 0;

    for (Edit change : changes(sample.root())) {
      Doc changed = sample.edited(List.of(change));
      Optional<String> refusal = refusal(official, changed);
      if (refusal.isPresent() && changed.analysis().kind().isJudged()) {
        refused++;
        if (changed.findings().stream().noneMatch(each -> each.severity() == Severity.ERROR)) {
          passed.add(refusal.get() + " " + changed.brief());
        }
      }
    }

    assertThat(passed).isEmpty();
    assertThat(refused).isGreaterThan(50);
  }

  /** Each kind of node is dropped, emptied, garbled and doubled once. */
  private static List<Edit> changes(XmlElement root) {
    List<Edit> changes = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    root.walk(
        element -> {
          String kind = (element.parent() == null ? "" : element.parent().name()) + element.name();
          if (element.parent() != null && seen.add(kind)) {
            String whole = element.span().of(element.source());
            String name = element.qualifiedName();
            String start = element.startTagSpan().of(element.source()).replaceFirst("/>$", ">");
            Stream.of("", " ", "z z")
                .map(text -> start + text + "</" + name + ">")
                .forEach(text -> changes.add(new Edit(element.span(), text)));
            changes.add(new Edit(element.span(), ""));
            changes.add(new Edit(element.span(), whole + whole));
          }
          for (XmlAttribute attribute : element.attributes()) {
            if (seen.add(kind + "@" + attribute.name())) {
              changes.add(new Edit(attribute.span(), ""));
              Stream.of("", "zzz", "1 z")
                  .forEach(text -> changes.add(new Edit(attribute.valueSpan(), text)));
            }
          }
        });
    return changes;
  }

  private static Validator official() throws SAXException {
    XMLSchemaFactory factory = new XMLSchemaFactory();
    factory.setResourceResolver(OfficialSchema.BESIDE_THE_SCHEMA);
    return factory
        .newSchema(
            SCHEMAS.stream()
                .map(
                    name ->
                        new StreamSource(Reference.resolve("schemas/" + name + ".xsd").toFile()))
                .toArray(StreamSource[]::new))
        .newValidator();
  }

  private static Optional<String> refusal(Validator official, Doc doc) throws IOException {
    try {
      official.validate(new StreamSource(new StringReader(doc.text())));
      return Optional.empty();
    } catch (SAXException e) {
      return Optional.of(e.getMessage());
    }
  }
}
