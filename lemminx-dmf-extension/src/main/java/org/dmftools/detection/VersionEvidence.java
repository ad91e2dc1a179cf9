package org.dmftools.detection;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.catalog.DocumentText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.VersionText;
import org.dmftools.detection.VersionSigns.Range;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsPaths;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Section;
import org.dmftools.standard.Family;
import org.dmftools.standard.Versions;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/**
 * Works out the version from a file's content. The MODS version gives a range of DMF versions, and
 * the ways of older versions narrow it. See docs/manual/versions.md.
 */
final class VersionEvidence {
  private static final Pattern SCHEMA = Pattern.compile("mods-(3)-(\\d)\\.xsd");
  private static final Pattern MODS_VERSION = Pattern.compile("3\\.\\d");
  private static final Pattern MONTH = Pattern.compile("(20\\d\\d)-?(0[1-9]|1[0-2])");

  private final DmfDocument document;
  private final List<ModsRecord> records;
  private final Family family;
  private final VersionSigns signs;

  private VersionEvidence(DmfDocument document) {
    this.document = document;
    records = document.records();
    family = document.family();
    signs = VersionSigns.of(family);
  }

  static VersionChoice weigh(DmfDocument document) {
    return new VersionEvidence(document).choose();
  }

  static Optional<ModsInUse> modsInUse(DmfDocument document) {
    VersionEvidence evidence = new VersionEvidence(document);
    return evidence
        .ofOwner()
        .filter(mods -> evidence.modsVersion().equals(Optional.of(mods)))
        .flatMap(
            mods ->
                evidence
                    .firstDmfWith(mods)
                    .map(since -> new ModsInUse(mods, since, evidence.choose().version())));
  }

  static boolean ownerIsAfter(String declared, DmfDocument document) {
    VersionEvidence evidence = new VersionEvidence(document);
    return document.family().versions().contains(declared)
        && evidence
            .ofOwner()
            .flatMap(evidence::firstDmfWith)
            .filter(since -> Versions.isBefore(declared, since))
            .isPresent();
  }

  /** The latest version of MODS that the record of the pages' owner names, or has an element of. */
  private Optional<String> ofOwner() {
    return document.pageOwner().stream()
        .map(ModsRecord::mods)
        .flatMap(
            mods ->
                Stream.concat(
                    Stream.of(mods.get("version")),
                    signs.modsElements().entrySet().stream()
                        .filter(sign -> ModsPaths.has(mods, sign.getKey()))
                        .map(Map.Entry::getValue)))
        .filter(MODS_VERSION.asMatchPredicate())
        .max(Comparator.naturalOrder());
  }

  private Optional<String> firstDmfWith(String mods) {
    return signs.rangeOf(mods, false).map(Range::oldest);
  }

  private VersionChoice choose() {
    XmlElement root = document.tree().root();
    if (root != null && document.kind() == DocumentKind.ALTO) {
      return ofAlto(root);
    }
    Optional<String> mods = modsVersion();
    Optional<Range> ofMods = mods.flatMap(version -> signs.rangeOf(version, hasPageRecords()));
    Range range = ofMods.orElse(new Range(family.versions().get(0), family.defaultVersion()));
    VersionChoice choice =
        ofMods.isPresent()
            ? because(range.newest(), VersionText.evidenceMods(mods.orElseThrow()))
            : VersionChoice.byDefault(family);
    List<OldWay> ways =
        signs.oldWays().stream()
            .filter(way -> range.contains(way.lastVersion()) && way.sign().test(document))
            .toList();
    if (ways.size() == 1 && isSlip(ways.get(0), range)) {
      return choice;
    }
    for (OldWay way : ways) {
      if (Versions.isBefore(way.lastVersion(), choice.version())) {
        choice = because(way.lastVersion(), DocumentText.name(way.label()));
      }
    }
    boolean looksCurrent =
        ways.isEmpty() && range.contains(family.defaultVersion()) && recordsStateTheirVersion();
    return looksCurrent ? choice : notAfterItsDate(choice, range);
  }

  /** A lone old way is a fault, not evidence, in a file that was written when it was long over. */
  private boolean isSlip(OldWay way, Range range) {
    String defaultSince = family.byDefault().published();
    return range.newest().equals(family.defaultVersion())
        && (!way.systematic() || recordsStateTheirVersion())
        && lastMonth().filter(month -> month.compareTo(defaultSince) >= 0).isPresent();
  }

  /** Only the METS header dates the file: a record's own dates may be the catalogue's. */
  private VersionChoice notAfterItsDate(VersionChoice choice, Range range) {
    Optional<String> month = headerDates().isEmpty() ? Optional.empty() : lastMonth();
    if (month.isEmpty()) {
      return choice;
    }
    String oldest =
        hasPageRecords()
            ? Versions.newer(range.oldest(), signs.pageRecordsSince())
            : range.oldest();
    String then = Versions.newer(oldest, family.versionCurrentIn(month.get()));
    return Versions.isBefore(then, choice.version())
        ? because(then, VersionText.evidenceDate(month.get()))
        : choice;
  }

  /** The version that most statements name, so that one stray attribute decides nothing. */
  private Optional<String> modsVersion() {
    Multiset<String> statements = HashMultiset.create();
    for (ModsRecord record : records) {
      Section section = record.section();
      XmlElement holder = section == null ? record.mods() : section.element();
      holder.remembered(signs, unused -> statementsOf(record)).forEach(statements::add);
    }
    XmlElement root = document.tree().root();
    Matcher schema = SCHEMA.matcher(root == null ? "" : root.get("xsi:schemaLocation"));
    if (!records.isEmpty() && schema.find()) {
      statements.add(schema.group(1) + "." + schema.group(2));
    }
    return statements.elementSet().stream()
        .filter(MODS_VERSION.asMatchPredicate())
        .max(
            Comparator.<String>comparingInt(statements::count)
                .thenComparing(Comparator.naturalOrder()));
  }

  /** The attribute is a late addition to the tables, so a file that has it is a recent one. */
  private boolean recordsStateTheirVersion() {
    long stating = records.stream().filter(r -> r.mods().attribute("version") != null).count();
    return stating * 2 > records.size();
  }

  private boolean hasPageRecords() {
    return records.stream().anyMatch(record -> record.level().isPage());
  }

  private List<String> headerDates() {
    Mets mets = document.mets();
    XmlElement header = mets == null ? null : mets.root().first("metsHdr");
    return header == null
        ? List.of()
        : months(Stream.of(header.get("CREATEDATE"), header.get("LASTMODDATE")));
  }

  /** The header decides where there is one, so that adding a record does not change the version. */
  private Optional<String> lastMonth() {
    Stream<String> ofRecords =
        records.stream()
            .flatMap(record -> record.mods().children("recordInfo").stream())
            .flatMap(
                info -> Stream.of("recordCreationDate", "recordChangeDate").map(info::valueAt));
    return (headerDates().isEmpty() ? months(ofRecords) : headerDates())
        .stream().max(Comparator.naturalOrder());
  }

  private static List<String> months(Stream<String> dates) {
    return dates
        .map(MONTH::matcher)
        .filter(Matcher::lookingAt)
        .map(date -> date.group(1) + "-" + date.group(2))
        .toList();
  }

  private VersionChoice ofAlto(XmlElement root) {
    String major = Namespaces.altoVersion(root.namespace());
    if (family.byDefault().altoVersions().contains(major)) {
      return VersionChoice.byDefault(family);
    }
    return family.versions().stream()
        .filter(version -> family.at(version).altoVersions().contains(major))
        .max(Versions.ORDER)
        .map(version -> because(version, VersionText.evidenceAlto(major)))
        .orElseGet(() -> VersionChoice.byDefault(family));
  }

  private static VersionChoice because(String version, Message sign) {
    return VersionChoice.guessed(version, VersionText.reasonContent(sign));
  }

  /** The versions of MODS that a record states or shows. */
  private List<String> statementsOf(ModsRecord record) {
    Section section = record.section();
    XmlElement wrap = section == null ? null : section.element().first("mdWrap");
    List<String> stated = new ArrayList<>();
    // Thousands of records say the same, and equal strings are quickest to count when identical.
    stated.add(record.mods().get("version").intern());
    stated.add(wrap == null ? "" : wrap.get("MDTYPEVERSION").intern());
    signs
        .modsElements()
        .forEach(
            (path, since) -> {
              if (ModsPaths.has(record.mods(), path)) {
                stated.add(since);
              }
            });
    return List.copyOf(stated);
  }
}
