package org.dmftools.report;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.ConfigText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.Severity;
import org.dmftools.engine.Muted;
import org.dmftools.settings.Authority;
import org.dmftools.settings.Provenance;
import org.dmftools.settings.RuleOverride;
import org.dmftools.settings.Settings;
import org.dmftools.standard.FamilyVersion;

/** Tells which settings were in force and what they took away. No setting can suppress it. */
public record SettingsReport(Settings settings, Muted muted) {
  /** A rule that is ranked below its own severity; {@code findings} counts those it touched. */
  public record Lowered(String rule, String from, String to, int findings) {}

  /** One report for each settings file among the files, in the order of their first use. */
  public static List<SettingsReport> merged(Stream<SettingsReport> ofFiles) {
    Map<Settings, Muted> sums = new LinkedHashMap<>();
    ofFiles.forEach(report -> sums.merge(report.settings, report.muted, Muted::plus));
    return sums.entrySet().stream()
        .map(sum -> new SettingsReport(sum.getKey(), sum.getValue()))
        .filter(SettingsReport::isWorthTelling)
        .toList();
  }

  /** False for the defaults, and for an editor's settings that take nothing away. */
  public boolean isWorthTelling() {
    return settings.provenance() != null || weakens();
  }

  public boolean weakens() {
    return settings.hidesLowSeverities()
        || settings.judge() != Authority.DMF
        || !settings.overrides().isEmpty()
        || !off().isEmpty()
        || !lowered().isEmpty();
  }

  public Optional<Path> file() {
    return Optional.ofNullable(settings.provenance()).map(Provenance::file);
  }

  public List<String> off() {
    return settings.weakenedRules().keySet().stream().filter(this::isOff).toList();
  }

  public List<Lowered> lowered() {
    // A DMF version may rank a rule above its usual severity, which the setting then lowers.
    return Stream.concat(
            settings.weakenedRules().keySet().stream(), muted.lowered().elementSet().stream())
        .distinct()
        .sorted()
        .filter(code -> !isOff(code))
        .flatMap(
            code ->
                Stream.ofNullable(settings.ruleSetting(code))
                    .map(
                        to ->
                            new Lowered(
                                code, Catalog.rule(code).severity().id(), to, touched(code))))
        .toList();
  }

  /** Everything in one line. */
  public Message note() {
    List<Object> parts = new ArrayList<>();
    Optional<Provenance> origin = Optional.ofNullable(settings.provenance());
    origin
        .map(Provenance::displaced)
        .ifPresent(other -> parts.add(ConfigText.noteDisplaces(other)));
    fixedVersions().forEach(fixed -> parts.add(ConfigText.noteVersion(fixed.toString())));
    if (!off().isEmpty()) {
      parts.add(
          ConfigText.noteOff(
              off().stream().map(code -> ConfigText.noteRule(code, touched(code))).toList()));
    }
    if (!lowered().isEmpty()) {
      parts.add(
          ConfigText.noteLowered(
              lowered().stream()
                  .map(
                      rule ->
                          ConfigText.noteRuleTo(rule.rule(), nameOf(rule.to()), rule.findings()))
                  .toList()));
    }
    if (!settings.overrides().isEmpty()) {
      parts.add(
          ConfigText.noteOverrides(
              settings.overrides().stream().map(SettingsReport::describe).toList()));
    }
    if (settings.judge() == Authority.VALIDATOR) {
      parts.add(ConfigText.noteJudge());
    }
    if (settings.hidesLowSeverities()) {
      parts.add(ConfigText.noteThreshold(nameOf(settings.severity().id())));
    }
    parts.add(
        weakens()
            ? ConfigText.noteCounts(muted.hidden().size(), muted.lowered().size(), muted.errors())
            : ConfigText.noteHarmless());
    Message line = file().map(file -> ConfigText.noteFile(file)).orElse(ConfigText.noteNoFile());
    for (Object part : parts) {
      line = ConfigText.noteJoin(line, part);
    }
    return line;
  }

  /** A few words, for a status bar. */
  public Message brief() {
    Object source = file().<Object>map(Path::getFileName).orElse(ConfigText.briefEditor());
    return weakens()
        ? ConfigText.briefMuted(source, muted.hidden().size() + muted.lowered().size())
        : ConfigText.briefHarmless(source);
  }

  /** The form for programs, the same in the JSON and SARIF reports and in the editor's status. */
  public Map<String, Object> data(Language language) {
    Map<String, Object> data = new LinkedHashMap<>();
    Optional<Provenance> origin = Optional.ofNullable(settings.provenance());
    file().ifPresent(file -> data.put("file", file.toString()));
    origin.map(Provenance::displaced).ifPresent(other -> data.put("displaces", other.toString()));
    origin.map(Provenance::version).ifPresent(version -> data.put("version", version));
    if (fixedVersions().stream().anyMatch(fixed -> !fixed.family().isPrimary())) {
      data.put(
          "versions",
          fixedVersions().stream()
              .collect(
                  ImmutableMap.toImmutableMap(
                      fixed -> fixed.family().id(), FamilyVersion::version)));
    }
    data.put("off", off());
    data.put(
        "lowered",
        lowered().stream()
            .map(rule -> ImmutableMap.of("rule", rule.rule(), "from", rule.from(), "to", rule.to()))
            .toList());
    data.put("overrides", settings.overrides().stream().map(RuleOverride::fields).toList());
    data.put("judge", settings.judge().id());
    data.put("severity", settings.severity().id());
    data.put("hidden", muted.hidden().size());
    data.put("downgraded", muted.lowered().size());
    data.put("errors", muted.errors());
    data.put("note", note().in(language));
    data.put("brief", brief().in(language));
    return data;
  }

  private static Message describe(RuleOverride override) {
    String rule = String.join(" / ", Iterables.concat(List.of(override.rule()), override.limits()));
    return override.severity().equals(Settings.OFF)
        ? ConfigText.noteOverrideOff(rule)
        : ConfigText.noteOverrideTo(rule, nameOf(override.severity()));
  }

  private List<FamilyVersion> fixedVersions() {
    return Optional.ofNullable(settings.provenance()).map(Provenance::versions).orElse(List.of());
  }

  private boolean isOff(String code) {
    return Settings.OFF.equals(settings.ruleSetting(code));
  }

  private int touched(String code) {
    return muted.hidden().count(code) + muted.lowered().count(code);
  }

  private static Message nameOf(String severity) {
    return SeverityNames.of(Severity.parse(severity).orElseThrow());
  }
}
