package org.dmftools.pack;

import com.google.common.collect.Maps;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.dmftools.detection.ModsInUse;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.document.PageFiles;
import org.dmftools.standard.Level;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlValue;
import org.jspecify.annotations.Nullable;

/**
 * What the other files of a package are compared with, free of the main METS's text.
 *
 * @param files by folded path
 * @param byPage the folded paths of each page's files
 * @param bound whether the document is bound like a book
 * @param identifiers those of all but the inner parts and pages
 * @param entries what a page's METS repeats
 * @param absentOcr see {@link PageFiles#absentOcr}
 */
public record MetsSummary(
    Map<String, Recorded> files,
    Map<PagePlace, Map<FileRole, String>> byPage,
    boolean bound,
    List<Identifier> identifiers,
    MainEntries entries,
    Optional<ModsInUse> mods,
    Set<FileRole> absentOcr) {

  /**
   * A file's size and MD5 as written; empty when they are not.
   *
   * @param sequence its SEQ, if that agrees with the place of its page
   * @param page the one page that points to it
   */
  public record Recorded(
      @Nullable FileRole role,
      String size,
      String md5,
      OptionalInt sequence,
      @Nullable PagePlace page) {}

  /** A page of the physical map; {@code index} counts from 0. */
  public record PagePlace(int index, String label) {}

  /** An identifier of a record. */
  public record Identifier(Level level, String writtenType, String value, boolean cancelled) {
    /** Its type in lower case. */
    public String type() {
      return Spelling.fold(writtenType);
    }
  }

  /** The summary; empty when the document is not a well-formed main METS. */
  public static Optional<MetsSummary> of(DmfDocument document) {
    Mets mets = document.mainMets();
    if (mets == null || document.tree().syntaxFault().isPresent()) {
      return Optional.empty();
    }
    Map<String, Recorded> files = new HashMap<>();
    Sequences sequences = new Sequences(mets);
    Map<String, Page> pages = PageFiles.pagesByFileId(mets);
    for (Claim claim : Claim.allIn(mets)) {
      String path = claim.path();
      Page page = pages.get(claim.file().id());
      if (path != null) {
        files.putIfAbsent(
            PathInPackage.fold(path),
            new Recorded(
                claim.file().role(),
                first(claim.sizes()),
                first(claim.md5s()),
                sequences.of(claim.file()),
                page == null ? null : new PagePlace(page.index(), page.label())));
      }
    }
    List<Identifier> identifiers =
        mets.records().stream()
            .filter(
                record ->
                    record.level().isCatalogued()
                        || record.level().isShared()
                        || record.level().holdsPages())
            .flatMap(
                record ->
                    record.mods().children("identifier").stream()
                        .filter(identifier -> !identifier.value().isEmpty())
                        .map(
                            identifier ->
                                new Identifier(
                                    record.level(),
                                    identifier.get("type"),
                                    identifier.value(),
                                    ModsRecord.isCancelled(identifier))))
            .toList();
    return Optional.of(
        new MetsSummary(
            files,
            byPage(files),
            document.pageOwner().map(owner -> owner.kind().isBound()).orElse(true),
            identifiers,
            MainEntries.of(mets),
            ModsInUse.of(document),
            PageFiles.absentOcr(mets)));
  }

  private static Map<PagePlace, Map<FileRole, String>> byPage(Map<String, Recorded> files) {
    Map<PagePlace, Map<FileRole, String>> byPage = new HashMap<>();
    files.forEach(
        (path, file) -> {
          if (file.page() != null && file.role() != null) {
            byPage
                .computeIfAbsent(file.page(), unused -> new EnumMap<>(FileRole.class))
                .put(file.role(), path);
          }
        });
    return byPage;
  }

  /** The files of the page that a file belongs to, but for those that are numbered otherwise. */
  public Map<FileRole, String> besides(String path) {
    Recorded own = file(path);
    return own == null || own.page() == null
        ? Map.of()
        : Maps.filterValues(
            byPage.getOrDefault(own.page(), Map.of()),
            other -> PathInPackage.numberIn(other).equals(PathInPackage.numberIn(path)));
  }

  private static String first(List<XmlValue> values) {
    return values.isEmpty() ? "" : values.get(0).value();
  }

  public @Nullable Recorded file(String path) {
    return files.get(PathInPackage.fold(path));
  }

  /** The SEQ that it gives to a file of a page's METS. */
  public OptionalInt sequenceOf(MetsFile ofPage) {
    XmlAttribute href = ofPage.href();
    String path = href == null ? null : PathInPackage.parse(href.value());
    Recorded recorded = path == null ? null : file(path);
    return recorded == null ? OptionalInt.empty() : recorded.sequence();
  }

  /** The valid identifiers of the highest record: of a set's title, else of the volume. */
  public List<Identifier> topIdentifiers() {
    Optional<Level> top =
        identifiers.stream().map(Identifier::level).min(Comparator.naturalOrder());
    return identifiers.stream()
        .filter(id -> !id.cancelled() && top.equals(Optional.of(id.level())))
        .toList();
  }

  /** The names that the package may have (DMF 6), the one from the URN:NBN first. */
  public List<String> packageNames() {
    return identifiers.stream()
        .filter(
            id ->
                !id.level().isShared()
                    && !id.cancelled()
                    && Set.of("urnnbn", "uuid").contains(id.type()))
        .sorted(
            Comparator.comparing((Identifier id) -> !id.level().ownsUrnNbn())
                .thenComparing(Identifier::level)
                .thenComparing(Identifier::type))
        .map(id -> PathInPackage.fold(id.value().substring(id.value().lastIndexOf(':') + 1)))
        .toList();
  }
}
