package org.dmftools.build.catalogue;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.dmftools.catalog.DataNode;
import org.dmftools.catalog.DocumentText;
import org.dmftools.catalog.ImportText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.Translated;
import org.dmftools.document.CataloguingRules;
import org.dmftools.document.IdIndex;
import org.dmftools.marc.MarcPlace;
import org.dmftools.marc.MarcRecord;
import org.dmftools.standard.Families;
import org.dmftools.standard.Family;
import org.dmftools.standard.IdRole;
import org.dmftools.standard.Level;
import org.dmftools.standard.RecordKind;
import org.dmftools.standard.Row;
import org.dmftools.standard.Standard;
import org.dmftools.standard.Versions;

/** How a family's records are written from MARC 21: its {@code marc.json}, over the common one. */
public final class MarcMapping {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT);

  private final Standard standard;
  private final DataNode data;
  private final List<MappingRule> rules;

  /** Refuses a family that has no mapping. */
  public MarcMapping(Standard standard) {
    this.standard = standard;
    data =
        standard
            .family()
            .marcMapping()
            .orElseThrow(() -> new RefusalException(ImportText.noMapping()))
            .only(
                "takes",
                "refusals",
                "remarks",
                "rda",
                "holding",
                "kinds",
                "shared",
                "record",
                "groups",
                "refresh");
    rules = MappingRule.readAll(data.items("record"), data.get("groups"));
  }

  /** The family that takes such a record, else the primary one. */
  public static Family familyOf(MarcRecord record) {
    return Families.judged().stream()
        .filter(
            family ->
                family.marcMapping().stream()
                    .flatMap(data -> data.items("takes").stream())
                    .anyMatch(sign -> holds(sign.only("if"), record, Set.of())))
        .findFirst()
        .orElseGet(Families::primary);
  }

  /** Refuses a record that the family does not describe, such as a serial. */
  public void requireDescribable(MarcRecord record) {
    List<Message> reasons = textsFor(record, "refusals", Set.of());
    if (!reasons.isEmpty()) {
      throw new RefusalException(reasons.get(0));
    }
  }

  /** What a person should know of how this record is read. */
  public List<Message> remarksOn(MarcRecord record) {
    return textsFor(record, "remarks", Set.of(rulesOf(record).id()));
  }

  public CataloguingRules rulesOf(MarcRecord record) {
    return data.items("rda").stream().anyMatch(sign -> holds(sign.only("if"), record, Set.of()))
        ? CataloguingRules.RDA
        : CataloguingRules.AACR;
  }

  /** The kind of the record that several packages share, if this record describes such a whole. */
  public Optional<RecordKind> sharedKindOf(MarcRecord record) {
    return kindAmong("shared", record);
  }

  /** The kind of the record that owns the pages, beside records of those levels. */
  public RecordKind ownerKindOf(MarcRecord record, Collection<Level> described) {
    return kindAmong("kinds", record)
        .orElseGet(() -> standard.levels().pageOwner().plainKind(described));
  }

  /** Where a record names the library that holds a copy. */
  public MarcPlace holding() {
    return MappingRule.places(data.get("holding").text(), data.get("holding")).get(0);
  }

  /** What a refresh leaves to people, in a record by itself or in one under a shared record. */
  public Keeping keeping(boolean inSet) {
    DataNode refresh = data.get("refresh").only("own", "ownInSet", "chosen", "added");
    return new Keeping(
        Set.copyOf(refresh.texts("own")),
        inSet ? Set.copyOf(refresh.texts("ownInSet")) : Set.of(),
        Set.copyOf(refresh.texts("chosen")),
        Set.copyOf(refresh.texts("added")));
  }

  /** The first record of its level, with a fresh UUID. */
  public Filled write(MarcRecord record, RecordKind kind, boolean inSet) {
    CataloguingRules catalogued = rulesOf(record);
    Set<String> flags = new HashSet<>(Set.of(catalogued.id()));
    standard.family().versions().stream()
        .filter(version -> !Versions.isBefore(standard.version(), version))
        .forEach(version -> flags.add(MarcCondition.SINCE + version));
    Map.of(
            MarcCondition.SET,
            inSet,
            MarcCondition.SHARED,
            inSet && kind.level().isShared(),
            MarcCondition.ANNEX,
            kind.level().isAnnex(),
            MarcCondition.DIVIDED,
            kind.dividesSubjectNames())
        .forEach((flag, holds) -> flags.addAll(holds ? Set.of(flag) : Set.of()));
    Map<String, String> variables =
        Map.of(
            "{id}", IdIndex.numbered(kind.level().idPrefix(IdRole.MODS_RECORD), 1),
            "{genre}", kind.genre(),
            "{rules}", catalogued.id(),
            "{uuid}", UUID.randomUUID().toString(),
            "{now}", TIME.format(LocalDateTime.now(ZoneId.systemDefault())));
    Row root = standard.table(kind.table(), catalogued.id()).root();
    List<Filled> content =
        new MappingRun(record, variables)
            .content(rules, new RowGate(root, List.of()), MarcScope.of(record, flags));
    return new Filled(root.name(), "", content, List.of(), List.of());
  }

  private Optional<RecordKind> kindAmong(String key, MarcRecord record) {
    return data.items(key).stream()
        .filter(choice -> holds(choice.only("if", "kind"), record, Set.of()))
        .findFirst()
        .map(choice -> choice.get("kind"))
        .map(
            id ->
                standard
                    .levels()
                    .kind(id.text())
                    .orElseThrow(() -> id.fault("there is no such kind")));
  }

  private List<Message> textsFor(MarcRecord record, String key, Set<String> flags) {
    return data.items(key).stream()
        .filter(entry -> holds(entry.only("if", "text"), record, flags))
        .map(entry -> DocumentText.name(Translated.read(entry.get("text"))))
        .toList();
  }

  private static boolean holds(DataNode entry, MarcRecord record, Set<String> flags) {
    return new MarcCondition(entry).holdsIn(MarcScope.of(record, flags));
  }
}
