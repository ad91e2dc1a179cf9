package org.dmftools.detection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.dmftools.catalog.DataNode;
import org.dmftools.standard.Family;
import org.dmftools.standard.Versions;

/** What a family's {@code evidence.json} says: how the content of a file shows its version. */
final class VersionSigns {
  /** Versions of the DMF, both ends included. */
  record Range(String oldest, String newest) {
    boolean contains(String version) {
      return !Versions.isBefore(version, oldest) && !Versions.isBefore(newest, version);
    }
  }

  /** The range that some versions of MODS go with; any version, if none is listed. */
  private record ModsRange(List<String> mods, boolean needsPageRecords, Range range) {}

  private static final Map<Family, VersionSigns> LOADED = new ConcurrentHashMap<>();

  private final List<ModsRange> ranges = new ArrayList<>();
  private final Map<String, String> modsElements = new LinkedHashMap<>();
  private final List<OldWay> oldWays = new ArrayList<>();
  private final String pageRecordsSince;
  private final Optional<String> ofEarlyInfo;

  private VersionSigns(Family family) {
    List<String> versions = family.versions();
    Optional<DataNode> file = family.versionEvidence();
    file.ifPresent(node -> read(node, family));
    pageRecordsSince =
        file.flatMap(node -> node.find("pageRecordsSince"))
            .map(since -> since.oneOf(versions))
            .orElse(versions.get(0));
    ofEarlyInfo = file.flatMap(node -> node.find("earlyInfo")).map(early -> early.oneOf(versions));
  }

  static VersionSigns of(Family family) {
    return LOADED.computeIfAbsent(family, VersionSigns::new);
  }

  private void read(DataNode file, Family family) {
    file.only("mods", "modsElements", "pageRecordsSince", "earlyInfo", "oldWays");
    for (DataNode each : file.items("mods")) {
      each.only("versions", "withPageRecords", "from", "to");
      Range range =
          new Range(
              each.get("from").oneOf(family.versions()), each.get("to").oneOf(family.versions()));
      ranges.add(new ModsRange(each.texts("versions"), each.flag("withPageRecords", false), range));
    }
    file.members("modsElements").forEach(each -> modsElements.put(each.key(), each.text()));
    file.members("oldWays").forEach(each -> oldWays.add(OldWay.read(each, family)));
  }

  Optional<Range> rangeOf(String mods, boolean hasPageRecords) {
    return ranges.stream()
        .filter(each -> each.mods().isEmpty() || each.mods().contains(mods))
        .filter(each -> hasPageRecords || !each.needsPageRecords())
        .map(ModsRange::range)
        .findFirst();
  }

  /** The paths of elements that came with a version of MODS, each with that version. */
  Map<String, String> modsElements() {
    return modsElements;
  }

  List<OldWay> oldWays() {
    return oldWays;
  }

  /** The version whose info.xml names neither a version nor the main METS. */
  Optional<String> ofEarlyInfo() {
    return ofEarlyInfo;
  }

  String pageRecordsSince() {
    return pageRecordsSince;
  }
}
