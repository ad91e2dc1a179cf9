package org.dmftools.standard;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.dmftools.catalog.DataNode;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.Severity;
import org.dmftools.standard.FamilyFiles.Shelf;
import org.jspecify.annotations.Nullable;

/**
 * A standard: the rules of one family at one version. Tables and vocabularies load on first use.
 */
public final class Standard {
  private final Family family;
  private final String version;
  private final Delta delta;
  private final String published;
  private final List<String> altoVersions;
  private final boolean longLevelNames;
  private final boolean rdaOnlyWhenDeclared;
  private final Map<String, String> grammars;
  private final Map<String, Optional<Severity>> severities;
  private final Supplier<ValidatorStance> validator;
  private final Map<String, TableSource> sources = new ConcurrentHashMap<>();
  private final Map<String, Table> tables = new ConcurrentHashMap<>();
  private final Map<String, Vocabulary> vocabularies = new ConcurrentHashMap<>();

  Standard(Family family, String version) {
    this.family = family;
    this.version = version;
    delta = new Delta(family, version);
    DataNode facts = delta.facts();
    published = facts.get("published").text();
    altoVersions = facts.texts("alto");
    longLevelNames = facts.flag("longLevelNames", false);
    rdaOnlyWhenDeclared = facts.flag("rdaOnlyWhenDeclared", false);
    grammars = delta.grammars();
    severities = delta.severities();
    validator = Suppliers.memoize(() -> new ValidatorStance(family, version));
  }

  public Family family() {
    return family;
  }

  public String version() {
    return version;
  }

  public ValidatorStance validator() {
    return validator.get();
  }

  public Levels levels() {
    return family.levels();
  }

  public Table table(String name, String... variants) {
    return tables.computeIfAbsent(
        name + " " + String.join(" ", variants),
        unused -> new Table(this, source(name), List.of(variants)));
  }

  /** The variants that {@link #table} can be asked for. */
  List<String> variantsOf(String table) {
    return source(table).variantNames();
  }

  private TableSource source(String name) {
    return sources.computeIfAbsent(name, unused -> new TableSource(family, delta, name));
  }

  public Vocabulary vocabulary(String name) {
    return vocabularies.computeIfAbsent(name, this::readVocabulary);
  }

  public Vocabulary pageTypes() {
    return vocabulary(Objects.requireNonNull(levels().page().types()));
  }

  private Vocabulary readVocabulary(String name) {
    if (family.files().isAudited()) {
      auditVocabulary(name);
    }
    DataNode file = delta.patched(Shelf.VOCABULARIES, name);
    return new Vocabulary(
        name,
        file.get("values"),
        file.text("clause", ""),
        family,
        file.find("pattern").map(DataNode::pattern).orElse(null));
  }

  private void auditVocabulary(String name) {
    Amendments amendments = new Amendments();
    for (DataNode layer : delta.layers(Shelf.VOCABULARIES, name)) {
      layer.only("clause", "source", "pattern", "values");
      layer.members("values").forEach(value -> amendments.noteValue(name, value));
    }
    amendments.requireAllStated();
  }

  /** The name of the grammar for records in a namespace, if there is one. */
  public @Nullable String grammar(String namespace) {
    return grammars.get(namespace);
  }

  /** The month of publication, as "2023-05"; where it is unknown, the earliest possible. */
  public String published() {
    return published;
  }

  /** The major versions of ALTO that are lawful, such as "2". */
  public List<String> altoVersions() {
    return altoVersions;
  }

  /** The name that a record's ID may have in this version in place of its level's stem. */
  public Optional<String> longName(Level level) {
    return longLevelNames ? Optional.ofNullable(level.longName()) : Optional.empty();
  }

  /** Whether RDA is an addendum, which binds only the records that declare it. */
  public boolean rdaOnlyWhenDeclared() {
    return rdaOnlyWhenDeclared;
  }

  /** Whether this version has a rule at all. */
  public boolean applies(Rule rule) {
    Optional<Severity> own = severities.get(rule.code());
    return own == null || own.isPresent();
  }

  public Severity severity(Rule rule) {
    Optional<Severity> own = severities.get(rule.code());
    return own == null ? rule.severity() : own.orElse(rule.severity());
  }
}
