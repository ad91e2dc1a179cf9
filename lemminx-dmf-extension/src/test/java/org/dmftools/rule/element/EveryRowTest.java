package org.dmftools.rule.element;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dmftools.check.Finding;
import org.dmftools.edit.Edits;
import org.dmftools.testing.Doc;
import org.dmftools.testing.SamplePackage;
import org.dmftools.xml.XmlElement;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Takes each element out of the sample files in turn. */
class EveryRowTest {
  static Stream<Doc> files() {
    return Stream.of(SamplePackage.amd(), SamplePackage.alto(4), SamplePackage.info());
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("files")
  void aLostElementIsOneFindingAndItsFixKeepsTheSchemasOrder(Doc doc) {
    Map<String, XmlElement> byPlace = new LinkedHashMap<>();
    doc.root()
        .walk(
            element -> {
              if (element.parent() != null
                  && element.parent().children(element.name()).size() == 1) {
                byPlace.putIfAbsent(element.parent().name() + "/" + element.name(), element);
              }
            });
    assertThat(byPlace).hasSizeGreaterThan(8);
    List<String> faults = new ArrayList<>();
    byPlace.forEach(
        (place, element) -> {
          Doc without = doc.edited(List.of(Edits.remove(element)));
          List<Finding> findings = without.findings();
          if (findings.size() > 1 && !holdsTargets(element)) {
            faults.add(place + " " + without.brief());
          } else if (findings.size() == 1
              && findings.get(0).code().equals("element.missing")
              && !holdsTargets(element)) {
            without
                .fixed("element.missing")
                .brief("schema.element")
                .forEach(finding -> faults.add(place + " " + finding));
          } else if (findings.size() == 1 && findings.get(0).code().startsWith("internal")) {
            faults.add(place + " failed");
          }
        });
    assertThat(faults).isEmpty();
  }

  /** References to what these held dangle, and no blank element can replace it. */
  private static boolean holdsTargets(XmlElement element) {
    return List.of("amdSec", "fileSec", "fileGrp", "Styles").contains(element.name());
  }
}
