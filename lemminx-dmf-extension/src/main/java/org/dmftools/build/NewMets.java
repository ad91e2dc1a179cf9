package org.dmftools.build;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.document.FileRole;
import org.dmftools.document.IdIndex;
import org.dmftools.edit.ElementWriter;
import org.dmftools.edit.Layout;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Family;
import org.dmftools.standard.Level;
import org.dmftools.standard.RecordKind;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;
import org.jspecify.annotations.Nullable;

/** A main METS from nothing: its records, its files, both maps and the links. */
public final class NewMets {
  private static final List<String> NAMESPACES =
      List.of(
          Namespaces.METS,
          Namespaces.MODS,
          Namespaces.OAI_DC,
          Namespaces.DC,
          Namespaces.XLINK,
          Namespaces.XSI);

  /** A scanned page with its files. */
  public record Scan(
      String label, String type, boolean representative, Map<FileRole, FileFacts> files) {}

  private final Template book;
  private final @Nullable String label;
  private final Family family;
  private final List<NewRecord> records;
  private final NewRecord owner;
  private final List<Scan> scans;

  /**
   * Describes one unit.
   *
   * @param book the template of the owner of the pages, which fills in its record and the header
   * @param shared the records above it, such as the title of a set
   */
  public NewMets(Template book, List<NewRecord> shared, List<Scan> scans) {
    this(
        book,
        null,
        Stream.concat(shared.stream(), Stream.of(NewRecord.of(book, 1))).toList(),
        scans);
  }

  /**
   * Describes a unit whose records are made already.
   *
   * @param label null for the template's
   * @param records the owner's last
   */
  public NewMets(Template book, @Nullable String label, List<NewRecord> records, List<Scan> scans) {
    this.book = book;
    this.label = label;
    this.records = List.copyOf(records);
    this.scans = List.copyOf(scans);
    family = book.standard().family();
    owner = records.get(records.size() - 1);
  }

  /** The text of the {@code mets} element, which declares every prefix that it uses. */
  public String text(String lineEnd) {
    return text(lineEnd, Layout.DEFAULT_INDENT);
  }

  /** The same with this for one level of indentation. */
  public String text(String lineEnd, String indent) {
    NewElement root = root();
    for (String namespace : NAMESPACES) {
      root.attribute("xmlns:" + Namespaces.usualPrefix(namespace), namespace);
    }
    root.attribute(
        SchemaLinks.ATTRIBUTE,
        SchemaLinks.to(
            List.of(Namespaces.METS, Namespaces.MODS, Namespaces.OAI_DC), book.standard()));
    return new ElementWriter(scope(), indent).write(root, lineEnd);
  }

  /**
   * A place where the prefixes are declared, so that the writer adds no declarations of its own.
   */
  private static XmlElement scope() {
    String declarations =
        NAMESPACES.stream()
            .map(
                namespace ->
                    " xmlns:" + Namespaces.usualPrefix(namespace) + "=\"" + namespace + "\"")
            .collect(Collectors.joining());
    return Objects.requireNonNull(XmlTree.parse("<scope" + declarations + "/>").root());
  }

  private NewElement root() {
    NewElement root = book.single("main-mets").optionalAttribute("LABEL", label);
    records.forEach(record -> root.addAll(record.sections()));
    NewElement physical =
        Divs.physicalRoot(family, root.attributes().getOrDefault("LABEL", ""), owner.sectionId());
    PageRecords pageRecords = PageRecords.fromNothing(book.standard(), book.kind());
    Map<FileRole, List<FileFacts>> files = new EnumMap<>(FileRole.class);
    List<String> pageIds = new ArrayList<>();
    for (Scan scan : scans) {
      int number = pageIds.size() + 1;
      String id = IdIndex.numbered(family.metsNames().pageDivIdPrefix(), number);
      PageFacts page = new PageFacts(Integer.toString(number), scan.label(), scan.type());
      Optional<NewRecord> record =
          pageRecords.areKnown()
              ? Optional.of(pageRecords.record(number, page, genreOf(scan)))
              : Optional.empty();
      record.ifPresent(own -> root.addAll(own.sections()));
      physical.add(
          Divs.page(id, page, record.map(NewRecord::sectionId).orElse(null), list(scan, files)));
      pageIds.add(id);
    }
    return root.add(FileEntries.section(book.standard(), files))
        .add(StructMaps.logical(logicalDiv(family.levels().ownedBy(owner.level()).spine())))
        .add(StructMaps.physical(physical))
        .add(StructLinks.section(divId(owner.level()), pageIds));
  }

  private String genreOf(Scan scan) {
    RecordKind kind = family.levels().page().plainKind();
    return scan.representative() ? kind.representativeGenre() : kind.genre();
  }

  /** Adds a page's files to their groups, and returns their IDs. */
  private static List<String> list(Scan scan, Map<FileRole, List<FileFacts>> groups) {
    List<String> ids = new ArrayList<>();
    new TreeMap<>(scan.files())
        .forEach(
            (role, file) -> {
              List<FileFacts> group = groups.computeIfAbsent(role, unused -> new ArrayList<>());
              group.add(file);
              ids.add(FileEntries.id(role, group.size()));
            });
    return ids;
  }

  /**
   * The div of the first level, round those of the others. One without a record has the owner's
   * title.
   */
  private NewElement logicalDiv(List<Level> levels) {
    Level level = levels.get(0);
    Optional<NewRecord> record =
        records.stream().filter(own -> own.level().equals(level)).findFirst();
    NewElement div =
        Divs.logical(
            level,
            divId(level),
            titleOf(record.orElse(owner)),
            record.map(NewRecord::sectionId).orElse(null),
            null);
    return levels.size() == 1 ? div : div.add(logicalDiv(levels.subList(1, levels.size())));
  }

  /** A volume of a set may have no title but the set's. */
  private String titleOf(NewRecord record) {
    return record.title().isEmpty() ? records.get(0).title() : record.title();
  }

  private static String divId(Level level) {
    return IdIndex.numbered(level.divIdPrefix(), 1);
  }
}
