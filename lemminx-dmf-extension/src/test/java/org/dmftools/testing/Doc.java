package org.dmftools.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Language;
import org.dmftools.check.Finding;
import org.dmftools.check.Fix;
import org.dmftools.document.DmfDocument;
import org.dmftools.edit.Edit;
import org.dmftools.engine.Engine;
import org.dmftools.settings.Settings;
import org.dmftools.xml.XmlElement;

/** A document under test: change its text, check it, apply a fix. */
public record Doc(String text, Settings settings) {
  public static Doc of(String text) {
    return new Doc(text, Settings.DEFAULTS);
  }

  /** Replaces the first occurrence, which must exist. */
  public Doc replace(String old, String replacement) {
    return replaceMatch(Pattern.quote(old), Matcher.quoteReplacement(replacement));
  }

  /** Replaces the first match, which must exist. The dot matches line ends too. */
  public Doc replaceMatch(String regex, String replacement) {
    Matcher matcher = Pattern.compile(regex, Pattern.DOTALL).matcher(text);
    assertThat(matcher.find()).as("the document has %s", regex).isTrue();
    return new Doc(matcher.replaceFirst(replacement), settings);
  }

  /** Removes the first element of that name, as written, with its line. */
  public Doc without(String name) {
    return replaceMatch("\\s*<" + name + "(?=[\\s/>])[^>]*?(/>|>.*?</" + name + ">)", "");
  }

  /** Lays settings, given as JSON, over the current ones. */
  public Doc withSettings(String json) {
    return new Doc(text, settings.with(JsonParser.parseString(json).getAsJsonObject()));
  }

  public XmlElement root() {
    return analysis().document().tree().root();
  }

  public Analysis analysis() {
    return new Analysis(DmfDocument.parse(text, null), settings);
  }

  /** The findings. Every message and fix title is rendered in each language, to prove it exists. */
  public List<Finding> findings() {
    List<Finding> findings = Engine.check(analysis());
    for (Finding finding : findings) {
      for (Language language : Language.values()) {
        assertThat(finding.message().in(language)).isNotBlank();
        finding.fixes().forEach(fix -> assertThat(fix.title().in(language)).isNotBlank());
      }
    }
    return findings;
  }

  /** Each finding as "severity rule marked-text". */
  public List<String> brief() {
    return findings().stream().map(this::brief).toList();
  }

  /** As {@link #brief}, for the rules whose code starts so. */
  public List<String> brief(String codePrefix) {
    return findings().stream()
        .filter(finding -> finding.code().startsWith(codePrefix))
        .map(this::brief)
        .toList();
  }

  public String brief(Finding finding) {
    return (finding.severity().id() + " " + finding.code() + " " + finding.span().of(text)).strip();
  }

  /** The first finding of a rule. */
  public Finding finding(String code) {
    return findings().stream()
        .filter(finding -> finding.code().equals(code))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No " + code + " among " + brief()));
  }

  /** The English message of the first finding of a rule. */
  public String message(String code) {
    return finding(code).message().in(Language.EN);
  }

  /** The document after the best fix of the first finding of a rule. */
  public Doc fixed(String code) {
    List<Fix> fixes = finding(code).fixes();
    assertThat(fixes).as("fixes of %s", code).isNotEmpty();
    return edited(fixes.get(0).edits().get());
  }

  /** The documents after each fix of the first finding of a rule, in the order offered. */
  public List<Doc> fixedEachWay(String code) {
    return finding(code).fixes().stream().map(fix -> edited(fix.edits().get())).toList();
  }

  public Doc edited(List<Edit> edits) {
    return new Doc(Edit.apply(text, edits), settings);
  }
}
