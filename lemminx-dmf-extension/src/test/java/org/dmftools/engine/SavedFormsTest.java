package org.dmftools.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.dmftools.catalog.Language;
import org.dmftools.check.Finding;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.dmftools.testing.Saving;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** However a file is written, it has the same findings or one that names the cause. */
class SavedFormsTest {
  private static final Pattern NAMES_THE_FORM =
      Pattern.compile("linebreaksaround|doesnotread|isnotexactly|typeon<object>");
  private static final Map<String, List<String>> EXPECTED = new LinkedHashMap<>();

  @BeforeAll
  static void judgeThePlainSamples() throws IOException {
    Random random = new Random(3);
    List<String> samples = new ArrayList<>(List.of(Samples.load("faulty/errors").text()));
    for (String sample : Samples.ofEachKind()) {
      samples.add(
          Saving.values(
              sample, value -> random.nextInt(12) == 0 ? value.toUpperCase(Locale.ROOT) : value));
    }
    samples.forEach(sample -> EXPECTED.put(sample, outcome(sample)));
    assertThat(EXPECTED.values().stream().mapToInt(List::size).sum()).isGreaterThan(50);
  }

  @ParameterizedTest
  @EnumSource(names = {"OTHER_PREFIXES", "CDATA", "PADDED", "PADDED_ATTRIBUTES"})
  void aFormThatASchemaOrTheValidatorRefusesIsNamedAndMendedToTheSame(Saving saving) {
    List<String> added = new ArrayList<>();
    EXPECTED.forEach(
        (sample, expected) -> {
          List<String> outcome = outcome(saving.of(sample));
          // The schema's error on a value takes the place of a warning on it.
          assertThat(ofTheStandard(outcome)).isSubsetOf(ofTheStandard(expected));
          assertThat(leftAfterFixes(saving.of(sample))).isEqualTo(leftAfterFixes(sample));
          outcome.subList(0, outcome.size() - 1).stream()
              .filter(line -> !expected.contains(line))
              .forEach(added::add);
        });
    assertThat(added).isNotEmpty().allMatch(NAMES_THE_FORM.asPredicate());
  }

  private static List<String> leftAfterFixes(String text) {
    return FixAll.of(Doc.of(text).analysis(), finding -> true, () -> {}).remaining().stream()
        .map(Finding::code)
        // The validator does not know an element by a padded attribute, and asks nothing of it.
        .filter(code -> !code.equals("validator.missing"))
        .toList();
  }

  /** The findings that are not the validator's or about the form, without their fixes. */
  private static List<String> ofTheStandard(List<String> outcome) {
    return outcome.subList(0, outcome.size() - 1).stream()
        .map(line -> line.substring(0, line.lastIndexOf('[')))
        .filter(line -> !line.startsWith("validator.") && !NAMES_THE_FORM.matcher(line).find())
        .toList();
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"OTHER_PREFIXES", "CDATA", "PADDED", "PADDED_ATTRIBUTES"})
  void findingsAndFixesAreTheSame(Saving saving) {
    EXPECTED.forEach(
        (sample, expected) -> assertThat(outcome(saving.of(sample))).isEqualTo(expected));
  }

  @ParameterizedTest
  @EnumSource
  void aSyntaxFaultIsMarkedInItsPlace(Saving saving) {
    String text = saving.of(Samples.book().text());
    int at = text.lastIndexOf("</", text.lastIndexOf("</") - 1);
    Doc broken = Doc.of(text.substring(0, at) + "& " + text.substring(at));
    assertThat(broken.findings()).extracting(Finding::span).containsExactly(new Span(at, at + 1));
  }

  @Test
  void aLineEndInAnAttributeIsASpaceAndInATextALineFeed() {
    XmlElement root = XmlTree.parse("<a b='x\r\ny\tz&#10;.'>x\r\ny\rz</a>").root();
    assertThat(root.get("b")).isEqualTo("x y z\n.");
    assertThat(root.value()).isEqualTo("x\ny\nz");
  }

  static List<String> outcome(String text) {
    Doc doc = Doc.of(text);
    List<String> outcome = new ArrayList<>();
    for (Finding finding : doc.findings()) {
      String message = finding.message().in(Language.EN).replaceAll("lines? \\d+", "");
      outcome.add(
          finding.code()
              + " "
              + Saving.essence(finding.span().of(text) + "|" + message)
              + finding.fixes().stream()
                  .limit(1)
                  .map(fix -> content(doc.edited(fix.edits().get()).text()))
                  .toList());
    }
    FixAll all = FixAll.of(doc.analysis(), finding -> true, () -> {});
    outcome.add(all.fixed() + " " + content(all.text()));
    return outcome;
  }

  /** A digest of the elements and values, without new UUIDs and times. */
  private static int content(String text) {
    XmlTree tree = XmlTree.parse(text);
    assertThat(tree.syntaxFault()).isEmpty();
    StringBuilder all = new StringBuilder();
    tree.root()
        .walk(
            element -> {
              all.append(element.namespace()).append(element.name()).append(element.value());
              element.attributes().forEach(each -> all.append(each.name()).append(each.value()));
            });
    return all.toString()
        .replace("n.premis:", "premis:")
        .replaceAll("\\p{XDigit}{8}-[-\\p{XDigit}]{27}|T\\d\\d:\\d\\d:\\d\\d", "")
        .hashCode();
  }
}
