package org.dmftools.standard;

import com.google.common.base.Suppliers;
import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.DataNode;
import org.dmftools.catalog.Forecast;
import org.dmftools.catalog.Rule;

/** What the Library's validator makes of our own findings, under one version of a family. */
public final class ValidatorStance {
  private static final String FOLDER = "validator/";

  private final FamilyFiles files;
  private final Supplier<Standard> standard;
  private final Supplier<ValidatorRecords> records;
  private final Map<String, ProfileFile> profileFiles = new ConcurrentHashMap<>();
  private final Map<List<Object>, Demand> profiles = new ConcurrentHashMap<>();
  private final Supplier<Optional<OlderAlto>> olderAlto;
  private final Supplier<PackageDemands> ofPackage = Suppliers.memoize(this::readPackageDemands);
  private final boolean hasProfile;
  private final boolean hasDemands;

  /** By rule code or message key: the objections that it does not raise in this version. */
  private final Set<String> waived = new HashSet<>();

  /** By rule code or message key: the kinds of file in which it is rejected; none for all. */
  private final Map<String, Set<String>> rejected = new HashMap<>();

  private final Set<String> unforeseeable = new HashSet<>();
  private final Set<String> prescribed = new HashSet<>();
  private final Set<String> schemas = new HashSet<>();
  private final List<String> optionalGroups;

  ValidatorStance(Family family, String version) {
    files = family.files();
    standard = () -> family.at(version);
    records =
        Suppliers.memoize(
            () -> new ValidatorRecords(family.files().own(FOLDER + "records"), family.at(version)));
    olderAlto =
        Suppliers.memoize(
            () -> data("alto").flatMap(alto -> OlderAlto.read(alto, family.at(version))));
    DataNode file = data("findings").orElse(null);
    if (file == null) {
      hasProfile = false;
      hasDemands = false;
      optionalGroups = List.of();
      return;
    }
    file.only(
        "profiles",
        "optionalGroups",
        "unknown",
        "prescribed",
        "schemas",
        "rejects",
        "waives",
        "between");
    prescribed.addAll(file.texts("prescribed"));
    schemas.addAll(file.texts("schemas"));
    file.items("profiles").forEach(each -> each.oneOf(family.versions()));
    hasProfile = file.texts("profiles").contains(version);
    file.items("between").forEach(each -> each.oneOf(family.versions()));
    hasDemands = hasProfile || file.texts("between").contains(version);
    file.members("waives").stream()
        .filter(entry -> covers(entry.only("from", "to"), family.versions(), version))
        .forEach(entry -> waived.add(entry.key()));
    optionalGroups = file.texts("optionalGroups");
    file.items("unknown").forEach(each -> unforeseeable.add(each.text()));
    for (DataNode entry : file.members("rejects")) {
      entry.only("from", "to", "kinds");

      Set<String> kinds =
          entry.items("kinds").stream()
              .map(kind -> kind.oneOf(FileKinds.NAMES))
              .collect(Collectors.toSet());
      if (covers(entry, family.versions(), version)) {
        rejected.put(entry.key(), kinds);
      }
    }
  }

  /** The codes and message keys named. A test looks them up, which would slow every start. */
  Set<String> namedFindings() {
    return Sets.union(Sets.union(rejected.keySet(), waived), Sets.union(unforeseeable, prescribed));
  }

  /** Whether a version lies between the optional {@code from} and {@code to} of an entry. */
  public static boolean covers(DataNode entry, List<String> versions, String version) {
    int own = versions.indexOf(version);
    int from = entry.find("from").map(each -> versions.indexOf(each.oneOf(versions))).orElse(own);
    int to = entry.find("to").map(each -> versions.indexOf(each.oneOf(versions))).orElse(own);
    return from <= own && own <= to;
  }

  /** A file of the family's {@code validator} folder, named without its extension. */
  public Optional<DataNode> data(String name) {
    return files.findOverCommon(FOLDER + name);
  }

  /** What it demands of an element: a table of one of those files, for a record of such traits. */
  public Demand profile(String file, String table, String... traits) {
    return profiles.computeIfAbsent(
        List.of(file, table, List.of(traits)),
        unused ->
            profileFiles
                .computeIfAbsent(
                    file,
                    name ->
                        new ProfileFile(
                            data(name).orElseGet(() -> files.own(FOLDER + name)), standard.get()))
                .profile(table, Set.of(traits)));
  }

  public ValidatorRecords records() {
    return records.get();
  }

  public Optional<OlderAlto> olderAlto() {
    return olderAlto.get();
  }

  public PackageDemands ofPackage() {
    return ofPackage.get();
  }

  private PackageDemands readPackageDemands() {
    return data("package")
        .map(file -> PackageDemands.read(file, standard.get()))
        .orElse(PackageDemands.NONE);
  }

  public boolean hasProfile() {
    return hasProfile;
  }

  /** Whether its demands are checked: those of its profile, or what the neighbouring ones share. */
  public boolean hasDemands() {
    return hasDemands;
  }

  /** Whether this version's profile lacks the objection. */
  public boolean waives(Complaint complaint) {
    return !waived.isEmpty()
        && (waived.contains(complaint.rule().code()) || waived.contains(complaint.message().key()));
  }

  /** The forecast for a file without findings. */
  public Forecast baseline() {
    return hasProfile ? Forecast.PASSES : Forecast.UNKNOWN;
  }

  /** What its demands make of a finding whose check says nothing of it. */
  public Forecast of(Complaint complaint, String kindOfFile) {
    String code = complaint.rule().code();
    if (unforeseeable.contains(code)) {
      return Forecast.UNKNOWN;
    }
    Set<String> kinds = rejected.getOrDefault(complaint.message().key(), rejected.get(code));
    return kinds != null && (kinds.isEmpty() || kinds.contains(kindOfFile))
        ? Forecast.REJECTS
        : Forecast.PASSES;
  }

  /** Whether the rule says that a file could not be checked. */
  public boolean preventsForecast(Rule rule) {
    return unforeseeable.contains(rule.code());
  }

  /** Whether it rejects a record that breaks the schema of this format, such as {@code MODS}. */
  public boolean holdsToSchema(String format) {
    return schemas.contains(format);
  }

  /** Whether the standard itself prescribes what the rule notes, so that it stays a notice. */
  public boolean isPrescribed(Rule rule) {
    return prescribed.contains(rule.code());
  }

  /** Whether the validator, too, can be run without such a check. */
  public boolean isOptional(Rule rule) {
    return optionalGroups.contains(rule.group());
  }
}
