package org.dmftools.jpeg2000;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.Lists;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dmftools.document.FileRole;
import org.dmftools.testing.Jp2File;
import org.dmftools.testing.Reference;
import org.dmftools.testing.Samples;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the reader to jpylyzer, on real images and on damaged copies of the sample's. */
class JpylyzerTest {
  @TempDir Path folder;

  @BeforeAll
  static void needsJpylyzer() {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(each -> new File(each, "jpylyzer").canExecute()),
        "needs jpylyzer on the PATH");
  }

  private static List<XmlElement> jpylyzer(List<Path> files) throws IOException {
    List<String> command = new ArrayList<>(List.of("jpylyzer"));
    files.forEach(file -> command.add(file.toString()));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    List<XmlElement> results =
        XmlTree.parse(new String(process.getInputStream().readAllBytes(), UTF_8))
            .root()
            .children("file");
    assertThat(results).hasSameSizeAs(files);
    return results;
  }

  private static Examination examine(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return Jp2Reader.examine(in);
    }
  }

  private static boolean isValid(Examination examination) {
    return examination instanceof Examination.Whole whole
        && whole.flaw().map(flaw -> flaw.kind().isHarmless()).orElse(true);
  }

  private static List<String> values(XmlElement result, String name) {
    List<String> values = new ArrayList<>();
    result
        .first("properties")
        .walk(
            element -> {
              if (element.name().equals(name)) {
                values.add(element.value());
              }
            });
    return values;
  }

  @Test
  void everyRealImageHasTheSameVerdictAndParameters() throws IOException {
    List<Path> files;
    try (Stream<Path> real = Files.walk(Reference.resolve("material"));
        Stream<Path> samples = Files.walk(Samples.WORKSPACE)) {
      files =
          Stream.concat(real, samples).filter(file -> file.toString().endsWith(".jp2")).toList();
    }
    List<XmlElement> results = jpylyzer(files);

    assertThat(files).hasSizeGreaterThan(20);
    for (int i = 0; i < files.size(); i++) {
      XmlElement result = results.get(i);
      String name = files.get(i).toString();
      Examination.Whole whole = (Examination.Whole) examine(files.get(i));
      assertThat(isValid(whole)).as(name).isEqualTo(result.valueAt("isValid").equals("True"));
      parameters(whole.image())
          .forEach(
              (field, value) ->
                  assertThat(values(result, field).get(0))
                      .as("%s of %s", field, name)
                      .isEqualTo(value.toString()));
      assertSameMeasures(result, whole, name);
    }
  }

  private static Map<String, Object> parameters(Jp2Image image) {
    Coding coding = image.coding();
    return Map.ofEntries(
        Map.entry("width", image.size().width()),
        Map.entry("height", image.size().height()),
        Map.entry("nC", image.depths().size()),
        Map.entry("ssizDepth", image.depths().get(0)),
        Map.entry("xTsiz", coding.tile().width()),
        Map.entry("yTsiz", coding.tile().height()),
        Map.entry("order", coding.order()),
        Map.entry("layers", coding.layers()),
        Map.entry("levels", coding.style().levels()),
        Map.entry("codeBlockWidth", coding.style().codeBlock().width()),
        Map.entry("codeBlockHeight", coding.style().codeBlock().height()),
        Map.entry("codingBypass", coding.style().bypass() ? "yes" : "no"),
        Map.entry("sop", coding.sopMarkers() ? "yes" : "no"),
        Map.entry("eph", coding.ephMarkers() ? "yes" : "no"),
        Map.entry("transformation", coding.reversible() ? "5-3 reversible" : "9-7 irreversible"));
  }

  private static void assertSameMeasures(XmlElement result, Examination.Whole whole, String name) {
    Jp2Image image = whole.image();
    assertThat(whole.compressionRatio())
        .as(name)
        .isCloseTo(Double.parseDouble(values(result, "compressionRatio").get(0)), within(0.006));
    assertThat(image.coding().comment().isPresent())
        .as(name)
        .isEqualTo(!values(result, "comment").isEmpty());
    List<String> stated = new ArrayList<>(values(result, "vRescInPixelsPerInch"));
    stated.addAll(values(result, "vResdInPixelsPerInch"));
    assertThat(image.resolution().isPresent()).as(name).isEqualTo(!stated.isEmpty());
    image
        .resolution()
        .ifPresent(
            ppi ->
                assertThat(ppi.vertical())
                    .as(name)
                    .isCloseTo(Double.parseDouble(stated.get(0)), within(0.006)));
    assertThat(
            Lists.reverse(image.coding().style().precincts()).stream()
                .map(each -> Long.toString(each.width())))
        .as(name)
        .isEqualTo(
            values(result, "precincts").get(0).equals("default")
                ? List.of()
                : values(result, "precinctSizeX"));
  }

  @Test
  void aCopyThatWasCutOffIsInvalidForBoth() throws IOException {
    byte[] whole = Jp2File.sample(FileRole.MC, 3).bytes();
    List<Path> files = new ArrayList<>();
    for (int length = 0; length < whole.length; length += length < 300 ? 7 : 997) {
      files.add(Files.write(folder.resolve(length + ".jp2"), Arrays.copyOf(whole, length)));
    }

    assertThat(jpylyzer(files)).allMatch(result -> result.valueAt("isValid").equals("False"));
    for (Path file : files) {
      assertThat(isValid(examine(file))).as(file.toString()).isFalse();
    }
  }
}
