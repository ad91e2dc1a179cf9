package org.dmftools.standard;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.RuleFiles;
import org.dmftools.catalog.Severity;
import org.jspecify.annotations.Nullable;

/** The rules of one DMF version. Tables and vocabularies load on first use. */
public final class Profile {
  private static final JsonObject INDEX = RuleFiles.read("versions/index");
  private static final Map<String, Profile> LOADED = new ConcurrentHashMap<>();

  private final String version;

  /** The deltas of this version and of those it builds on, merged into one. */
  private final JsonObject delta;

  private final Map<String, Table> tables = new ConcurrentHashMap<>();
  private final Map<String, Vocabulary> vocabularies = new ConcurrentHashMap<>();

  private Profile(String version) {
    this.version = version;
    this.delta = mergedDelta(version);
  }

  /** The known versions, oldest first. */
  public static List<String> versions() {
    return RuleFiles.strings(INDEX, "versions");
  }

  /** The version used when nothing says otherwise. */
  public static String defaultVersion() {
    return RuleFiles.string(INDEX, "default", "");
  }

  /** The profile of one of {@link #versions}. */
  public static Profile of(String version) {
    return LOADED.computeIfAbsent(version, Profile::new);
  }

  private static JsonObject mergedDelta(String version) {
    JsonObject own = RuleFiles.read("versions/" + version);
    String base = RuleFiles.string(own, "base");
    JsonObject merged = base == null ? new JsonObject() : mergedDelta(base);
    RowSource.merge(merged, own);
    return merged;
  }

  public Family family() {
    return Families.primary();
  }

  public Levels levels() {
    return family().levels();
  }

  /** The name that a record's ID may have in this version in place of its level's stem. */
  public Optional<String> longName(Level level) {
    return Optional.ofNullable(level.longName()).filter(longLevelNames()::contains);
  }

  public String version() {
    return version;
  }

  public Table table(String name, String... variants) {
    return tables.computeIfAbsent(
        name + " " + String.join(" ", variants),
        unused -> new Table(this, name, List.of(variants)));
  }

  public Vocabulary vocabulary(String name) {
    return vocabularies.computeIfAbsent(
        name,
        unused -> {
          JsonObject file = patchedFile("vocabularies", name);
          return new Vocabulary(
              name, RuleFiles.object(file, "values"), RuleFiles.string(file, "clause", ""));
        });
  }

  /** The name of the grammar for records in a namespace, if there is one. */
  public @Nullable String grammar(String namespace) {
    return RuleFiles.string(RuleFiles.object(delta, "grammars"), namespace);
  }

  /** The month of publication, as "2023-05"; where it is unknown, the earliest possible. */
  public String published() {
    return RuleFiles.string(facts(), "published", "");
  }

  /** The major versions of ALTO that are lawful, such as "2". */
  public List<String> altoVersions() {
    return RuleFiles.strings(facts(), "alto");
  }

  /** The names, such as CHAPTER, that a record's ID may have in place of the level's short one. */
  public List<String> longLevelNames() {
    return RuleFiles.strings(facts(), "longLevelNames");
  }

  /** Whether RDA is an addendum, which binds only the records that declare it. */
  public boolean rdaOnlyWhenDeclared() {
    return RuleFiles.flag(facts(), "rdaOnlyWhenDeclared", false);
  }

  private JsonObject facts() {
    return RuleFiles.object(delta, "facts");
  }

  /** Whether this version has a rule at all. */
  public boolean applies(Rule rule) {
    return !"off".equals(severityOverride(rule));
  }

  public Severity severity(Rule rule) {
    String override = severityOverride(rule);
    return override == null ? rule.severity() : Severity.parse(override).orElse(rule.severity());
  }

  private @Nullable String severityOverride(Rule rule) {
    return RuleFiles.string(RuleFiles.object(delta, "rules"), rule.code());
  }

  JsonObject patchedFile(String folder, String name) {
    JsonObject file = RuleFiles.read(folder + "/" + name);
    RowSource.merge(file, RuleFiles.object(RuleFiles.object(delta, folder), name));
    return file;
  }
}
