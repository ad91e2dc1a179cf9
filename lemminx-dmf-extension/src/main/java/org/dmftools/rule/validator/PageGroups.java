package org.dmftools.rule.validator;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.check.CheckContext;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.pack.MainEntries;
import org.dmftools.pack.MetsSummary;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The file groups of a page's METS, beside the four that the validator wants. */
final class PageGroups {
  static final ImmutableList<FileRole> ROLES =
      ImmutableList.of(FileRole.MC, FileRole.UC, FileRole.ALTO, FileRole.TXT);

  private final Mets mets;
  private final XmlElement fileSec;
  private final String pageNumber;
  private final @Nullable MainEntries main;
  private final Map<FileRole, XmlElement> groups = new EnumMap<>(FileRole.class);

  private PageGroups(Analysis analysis, Mets mets, XmlElement fileSec) {
    this.mets = mets;
    this.fileSec = fileSec;
    main = analysis.mainMets().map(MetsSummary::entries).orElse(null);
    for (XmlElement group : fileSec.children("fileGrp")) {
      ROLES.stream()
          .filter(role -> role.groupId().equals(Literal.of(group, "ID")))
          .forEach(role -> groups.putIfAbsent(role, group));
    }
    Path saved = analysis.document().path();
    String name = saved == null ? "" : String.valueOf(saved.getFileName());
    // A file that is not named as in a package tells nothing of its page.
    pageNumber =
        Stream.concat(Stream.of(name), mets.files().stream().map(MetsFile::path))
            .map(MainEntries::pageNumberIn)
            .filter(number -> number.matches("\\d+"))
            .findFirst()
            .orElse("");
  }

  /** Empty when there is no fileSec. */
  static Optional<PageGroups> of(CheckContext context) {
    Mets mets = Objects.requireNonNull(context.document().mets());
    return Optional.ofNullable(mets.root().first("fileSec"))
        .map(fileSec -> new PageGroups(context.analysis(), mets, fileSec));
  }

  Mets mets() {
    return mets;
  }

  XmlElement fileSec() {
    return fileSec;
  }

  /** The number in the names of the page's files; empty when nothing tells it. */
  String pageNumber() {
    return pageNumber;
  }

  /** The group that has exactly the ID of that kind. */
  @Nullable XmlElement group(FileRole role) {
    return groups.get(role);
  }

  /** The first file of that group. */
  @Nullable XmlElement file(FileRole role) {
    XmlElement group = group(role);
    return group == null ? null : group.first("file");
  }

  /** Whether each of the four groups is there with a file. */
  boolean isComplete() {
    return ROLES.stream().allMatch(role -> file(role) != null);
  }

  List<XmlElement> otherGroups() {
    return fileSec.children("fileGrp").stream()
        .filter(group -> !groups.containsValue(group))
        .toList();
  }

  /** The file that is, or would have to become, the one in that group. */
  Optional<MetsFile> candidate(FileRole role) {
    return mets.files().stream()
        .filter(file -> roleOf(file) == role)
        .min(Comparator.comparing(file -> !file.group().equals(group(role))));
  }

  /** Files may share a group, or stand under the ID of another kind. */
  private static @Nullable FileRole roleOf(MetsFile file) {
    return FileRole.ofPath(file.path()).orElse(file.role());
  }

  /** What the main METS lists as this page's file of that kind. */
  MainEntries.@Nullable Entry inMainMets(FileRole role) {
    return main == null ? null : main.file(role, pageNumber);
  }

  /** The div whose pointers the validator compares with the files. */
  @Nullable XmlElement pageDiv() {
    XmlElement map = physicalMap();
    return map == null
        ? null
        : ofType(map.children("div"), mets.family().metsNames().pageMetsDivType());
  }

  @Nullable XmlElement physicalMap() {
    return ofType(mets.root().children("structMap"), "PHYSICAL");
  }

  private static @Nullable XmlElement ofType(List<XmlElement> elements, String type) {
    return elements.stream().filter(each -> each.get("TYPE").equals(type)).findFirst().orElse(null);
  }
}
