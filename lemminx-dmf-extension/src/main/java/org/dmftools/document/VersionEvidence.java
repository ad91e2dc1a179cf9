package org.dmftools.document;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.VersionText;
import org.dmftools.standard.Old;
import org.dmftools.standard.Profile;
import org.dmftools.standard.Versions;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/**
 * Works out the version from a file's content. The MODS version gives a range of DMF versions, and
 * the ways of older versions narrow it. See docs/versions.md.
 */
final class VersionEvidence {
  private static final Pattern SCHEMA = Pattern.compile("mods-(3)-(\\d)\\.xsd");
  private static final Pattern MODS_VERSION = Pattern.compile("3\\.\\d");
  private static final Pattern MONTH = Pattern.compile("(20\\d\\d)-?(0[1-9]|1[0-2])");

  /** The DMF versions that a version of MODS goes with. */
  private record Range(String oldest, String newest) {}

  private final DmfDocument document;
  private final List<ModsRecord> records;

  private VersionEvidence(DmfDocument document) {
    this.document = document;
    records = document.records();
  }

  static VersionChoice weigh(DmfDocument document) {
    return new VersionEvidence(document).choose();
  }

  private VersionChoice choose() {
    XmlElement root = document.tree().root();
    if (root != null && document.kind() == DocumentKind.ALTO) {
      return ofAlto(root);
    }
    Optional<String> mods = modsVersion();
    Range range = mods.map(this::rangeOf).orElse(new Range("1.1", Profile.defaultVersion()));
    VersionChoice choice =
        mods.map(version -> because(range.newest(), "version.evidence.mods", version))
            .orElseGet(VersionChoice::byDefault);
    List<OldWay> ways =
        Stream.of(OldWay.values())
            .filter(way -> isWithin(way.lastVersion(), range) && way.isShownBy(document))
            .toList();
    if (ways.size() == 1 && isSlip(ways.get(0), range)) {
      return choice;
    }
    for (OldWay way : ways) {
      if (Versions.isBefore(way.lastVersion(), choice.version())) {
        choice = because(way.lastVersion(), way.key());
      }
    }
    boolean looksCurrent =
        ways.isEmpty() && isWithin(Profile.defaultVersion(), range) && recordsStateTheirVersion();
    return looksCurrent ? choice : notAfterItsDate(choice, range);
  }

  /** A lone old way is a fault, not evidence, in a file that was written when it was long over. */
  private boolean isSlip(OldWay way, Range range) {
    String defaultSince = Profile.of(Profile.defaultVersion()).published();
    return range.newest().equals(Profile.defaultVersion())
        && (way.isEasySlip() || recordsStateTheirVersion())
        && lastMonth().filter(month -> month.compareTo(defaultSince) >= 0).isPresent();
  }

  /** Only the METS header dates the file: a record's own dates may be the catalogue's. */
  private VersionChoice notAfterItsDate(VersionChoice choice, Range range) {
    Optional<String> month = headerDates().isEmpty() ? Optional.empty() : lastMonth();
    if (month.isEmpty()) {
      return choice;
    }
    String oldest = hasPageRecords() ? Versions.newer(range.oldest(), "1.3") : range.oldest();
    String then = Versions.newer(oldest, Versions.currentIn(month.get()));
    return Versions.isBefore(then, choice.version())
        ? because(then, "version.evidence.date", month.get())
        : choice;
  }

  private Range rangeOf(String mods) {
    return switch (mods) {
      case "3.8", "3.9" -> new Range("2.2", "2.3");
      case "3.6", "3.7" -> new Range("1.3", "2.1");
      // Page records came with DMF 1.3, where MODS 3.6 was still voluntary.
      default -> hasPageRecords() ? new Range("1.3", "1.3.2") : new Range("1.1", "1.2");
    };
  }

  /** The version that most statements name, so that one stray attribute decides nothing. */
  private Optional<String> modsVersion() {
    Multiset<String> statements = HashMultiset.create();
    for (ModsRecord record : records) {
      statements.add(record.mods().get("version"));
      Section section = record.section();
      XmlElement wrap = section == null ? null : section.element().first("mdWrap");
      statements.add(wrap == null ? "" : wrap.get("MDTYPEVERSION"));
      if (record.mods().first("originInfo", "agent") != null) {
        statements.add("3.8");
      }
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

  /** The attribute entered the tables in DMF 2.0. */
  private boolean recordsStateTheirVersion() {
    long stating = records.stream().filter(r -> r.mods().attribute("version") != null).count();
    return stating * 2 > records.size();
  }

  private boolean hasPageRecords() {
    return records.stream().anyMatch(record -> record.level() == Old.PAGE);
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

  private static VersionChoice ofAlto(XmlElement root) {
    String major = Namespaces.altoVersion(root.namespace());
    if (Profile.of(Profile.defaultVersion()).altoVersions().contains(major)) {
      return VersionChoice.byDefault();
    }
    return Profile.versions().stream()
        .filter(version -> Profile.of(version).altoVersions().contains(major))
        .max(Versions.ORDER)
        .map(version -> because(version, "version.evidence.alto", major))
        .orElseGet(VersionChoice::byDefault);
  }

  private static boolean isWithin(String version, Range range) {
    return !Versions.isBefore(version, range.oldest())
        && !Versions.isBefore(range.newest(), version);
  }

  private static VersionChoice because(String version, String key, Object... arguments) {
    return new VersionChoice(version, VersionText.reasonContent(Message.of(key, arguments)));
  }
}
