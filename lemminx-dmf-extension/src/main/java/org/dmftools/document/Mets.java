package org.dmftools.document;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dmftools.standard.Family;
import org.dmftools.standard.Level;
import org.dmftools.standard.Levels;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The parts of a METS document. Any of them may be missing while it is being typed. */
public final class Mets {
  private final XmlElement root;
  private final Family family;
  private final Levels levels;
  private final Descriptions descriptions;
  private final List<Section> sections;
  private final List<ModsRecord> records;
  private final @Nullable XmlElement physicalMap;
  private final @Nullable XmlElement logicalMap;

  // Each keystroke makes a new view, and most requests need few of these.
  private final Supplier<List<MetsFile>> files = Suppliers.memoize(this::readFiles);
  private final Supplier<Map<String, MetsFile>> filesById = Suppliers.memoize(this::indexFiles);
  private final Supplier<Map<XmlElement, Integer>> recordsBySection =
      Suppliers.memoize(this::indexSections);
  private final Supplier<List<Page>> pages = Suppliers.memoize(this::pairPages);
  private final Supplier<Map<XmlElement, Page>> pagesByElement =
      Suppliers.memoize(this::indexPages);

  /** {@code earlier} is another version of the same file, whose records may be taken over. */
  Mets(XmlElement root, Family family, @Nullable Mets earlier) {
    this.root = root;
    this.family = family;
    descriptions =
        earlier != null && earlier.family == family
            ? earlier.descriptions.after(root)
            : Descriptions.in(root, family.levels());
    sections = descriptions.sections();
    records = descriptions.records();
    List<XmlElement> maps = root.children("structMap");
    physicalMap = structMap(maps, "physical", true);
    logicalMap = structMap(maps, "logical", false);
    levels = family.levels().ownedBy(ownerLevel(family.levels()));
  }

  /**
   * An annex owns the pages only where nothing tells of the usual owner, which may be just lost.
   */
  private Level ownerLevel(Levels usual) {
    Level owner = usual.pageOwner();
    Optional<Level> annex =
        records.stream().map(ModsRecord::level).filter(Level::mayOwnPages).findFirst();
    boolean annexAlone =
        annex.isPresent()
            && Stream.of(
                    records.stream().map(ModsRecord::level),
                    sections.stream().flatMap(section -> usual.ofId(section.id()).stream()),
                    logicalDivs().stream()
                        .flatMap(div -> usual.ofDivType(div.get("TYPE")).stream()))
                .flatMap(Function.identity())
                .noneMatch(owner::equals);
    return annexAlone ? annex.orElseThrow() : owner;
  }

  /** Whether a logical div is that of an annex which has the package to itself. */
  public boolean isOwningAnnex(XmlElement div) {
    Level owner = levels.pageOwner();
    return owner.isAnnex()
        && logicalDivs().stream()
            .filter(each -> levels.ofDivType(each.get("TYPE")).equals(Optional.of(owner)))
            .limit(1)
            .anyMatch(div::equals);
  }

  private List<Page> pairPages() {
    return PagePairing.pair(pageDivs(), records);
  }

  private Map<XmlElement, Page> indexPages() {
    Map<XmlElement, Page> index = Maps.newHashMapWithExpectedSize(2 * pages().size());
    for (Page page : pages()) {
      index.put(page.div(), page);
      if (page.record() != null) {
        index.put(page.record().mods(), page);
      }
    }
    return index;
  }

  private List<MetsFile> readFiles() {
    List<MetsFile> found = new ArrayList<>();
    root.all("fileSec", "fileGrp").forEach(group -> addFiles(group, found));
    return Collections.unmodifiableList(found);
  }

  private static void addFiles(XmlElement group, List<MetsFile> found) {
    FileRole ofGroup = FileRole.ofGroupId(group.get("ID")).orElse(null);
    for (XmlElement element : group.children("file")) {
      found.add(new MetsFile(element, group, ofGroup != null ? ofGroup : roleByPath(element)));
    }
    group.children("fileGrp").forEach(inner -> addFiles(inner, found));
  }

  private static @Nullable FileRole roleByPath(XmlElement file) {
    XmlElement location = file.first("FLocat");
    return FileRole.ofPath(location == null ? "" : location.get("xlink:href")).orElse(null);
  }

  private Map<String, MetsFile> indexFiles() {
    Map<String, MetsFile> index = Maps.newHashMapWithExpectedSize(files().size());
    files().forEach(file -> index.putIfAbsent(file.id(), file));
    return index;
  }

  /**
   * A map whose TYPE is wrong is still found, by its LABEL or by whether it holds labelled pages.
   */
  private static @Nullable XmlElement structMap(
      List<XmlElement> maps, String type, boolean holdsPages) {
    List<XmlElement> untyped =
        maps.stream()
            .filter(map -> !Set.of("physical", "logical").contains(Spelling.fold(map.get("TYPE"))))
            .toList();
    return Stream.of(
            maps.stream().filter(map -> Spelling.fold(map.get("TYPE")).equals(type)),
            untyped.stream().filter(map -> Spelling.fold(map.get("LABEL")).startsWith(type)),
            untyped.stream()
                .filter(
                    map ->
                        holdsPages
                            == map.all("div", "div").stream()
                                .anyMatch(div -> div.attribute("ORDERLABEL") != null)))
        .flatMap(Function.identity())
        .findFirst()
        .orElse(null);
  }

  public XmlElement root() {
    return root;
  }

  public List<Section> sections() {
    return sections;
  }

  public Family family() {
    return family;
  }

  public Levels levels() {
    return levels;
  }

  public List<ModsRecord> records() {
    return records;
  }

  /** The position of the record whose MODS or Dublin Core a section holds, or -1. */
  public int indexOfRecordIn(XmlElement section) {
    // Dublin Core nearly always follows its MODS, which spares an edit the index.
    int index =
        Collections.binarySearch(Lists.transform(records, Mets::startOf), section.span().start());
    int near = index < 0 ? -index - 2 : index;
    if (near >= 0
        && records.get(near).sections().stream().anyMatch(own -> own.element().equals(section))) {
      return near;
    }
    return section.name().equals("dmdSec") ? recordsBySection.get().getOrDefault(section, -1) : -1;
  }

  private static int startOf(ModsRecord record) {
    return Objects.requireNonNull(record.section()).element().span().start();
  }

  private Map<XmlElement, Integer> indexSections() {
    Map<XmlElement, Integer> index = Maps.newHashMapWithExpectedSize(sections.size());
    for (int i = 0; i < records.size(); i++) {
      for (Section section : records.get(i).sections()) {
        index.put(section.element(), i);
      }
    }
    return index;
  }

  public List<MetsFile> files() {
    return files.get();
  }

  public @Nullable MetsFile file(String id) {
    return filesById.get().get(id);
  }

  public @Nullable XmlElement physicalMap() {
    return physicalMap;
  }

  public @Nullable XmlElement logicalMap() {
    return logicalMap;
  }

  public List<Page> pages() {
    return pages.get();
  }

  /** The {@code div} of each page, which costs less than pairing them with their records. */
  public List<XmlElement> pageDivs() {
    return physicalMap == null ? List.of() : physicalMap.all("div", "div");
  }

  /** The page whose {@code div} or {@code mods} element this is. */
  public @Nullable Page pageOf(XmlElement divOrMods) {
    return pagesByElement.get().get(divOrMods);
  }

  /** Every {@code div} of the logical map, in document order. */
  public List<XmlElement> logicalDivs() {
    List<XmlElement> divs = new ArrayList<>();
    if (logicalMap != null) {
      logicalMap.walk(
          element -> {
            if (element.is(Namespaces.METS, "div")) {
              divs.add(element);
            }
          });
    }
    return divs;
  }

  /** The {@code smLink} elements. */
  public List<XmlElement> links() {
    return root.all("structLink", "smLink");
  }
}
