package org.dmftools.document;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmftools.standard.Family;
import org.dmftools.standard.Level;
import org.dmftools.standard.Levels;
import org.dmftools.xml.LineIndex;
import org.dmftools.xml.SourceFile;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;
import org.jspecify.annotations.Nullable;

/** One version of one file, indexed on first use. Immutable, and safe to share between threads. */
public final class DmfDocument {
  private final SourceFile source;
  private final XmlTree tree;
  private final @Nullable Path path;
  private final Origin origin;
  private final @Nullable Place place;
  private final DocumentKind kind;
  private final Family family;
  private final @Nullable Mets mets;
  private final List<ModsRecord> records;
  private final Map<XmlElement, ModsRecord> standaloneRecords;
  private final IdIndex ids;

  /** How we came by a file, which decides how readily it is taken for one of ours. */
  private enum Origin {
    MET,
    NAMED,
    /** Named to be checked, so that a catalogue's record of a book counts as ours. */
    TO_CHECK
  }

  private DmfDocument(
      SourceFile source, XmlTree tree, @Nullable Path path, Origin origin, @Nullable Place place) {
    this(source, tree, path, origin, place, null);
  }

  private DmfDocument(
      SourceFile source,
      XmlTree tree,
      @Nullable Path path,
      Origin origin,
      @Nullable Place place,
      @Nullable Mets earlier) {
    this.source = source;
    this.tree = tree;
    this.path = path;
    this.origin = origin;
    this.place = place;
    boolean askedFor = origin != Origin.MET;
    String name = path == null ? "" : String.valueOf(path.getFileName());
    Recognised recognised = Recognition.of(tree, name, askedFor);
    family = place == null ? recognised.judgedAs() : place.familyOf(recognised);
    DocumentKind byContent = recognised.kind();
    boolean catalogued =
        origin == Origin.TO_CHECK
            && byContent == DocumentKind.FOREIGN
            && Recognition.holdsABook(tree);
    kind =
        catalogued
            ? DocumentKind.MODS
            : place == null ? byContent : place.settle(byContent, name, askedFor);
    XmlElement root = tree.root();
    mets =
        root != null && (kind == DocumentKind.MAIN_METS || kind == DocumentKind.PAGE_METS)
            ? new Mets(root, family, earlier)
            : null;
    records =
        mets != null
            ? mets.records()
            : root != null && kind == DocumentKind.MODS
                ? new RecordReader(family.levels())
                    .standalone(
                        root, mods -> origin == Origin.TO_CHECK && Recognition.isOfBook(mods))
                : List.of();
    standaloneRecords = mets == null ? Maps.uniqueIndex(records, ModsRecord::mods) : Map.of();
    ids = new IdIndex(root);
  }

  private DmfDocument(DocumentKind kind, Family family, SourceFile source, @Nullable Path path) {
    this.kind = kind;
    this.family = family;
    this.source = source;
    this.path = path;
    tree = XmlTree.parse("");
    origin = Origin.NAMED;
    place = Place.inPackageOf(family);
    mets = null;
    records = List.of();
    standaloneRecords = Map.of();
    ids = new IdIndex(null);
  }

  /** A file of a package that is no XML, so that its tree is empty. */
  public static DmfDocument plain(DocumentKind kind, SourceFile source, Path file, Family family) {
    return new DmfDocument(kind, family, source, file);
  }

  /** A document open in an editor. */
  public static DmfDocument of(XmlTree tree, @Nullable Path path) {
    return of(tree, path, null);
  }

  /** The same, sooner if it shares elements with an earlier version. */
  public static DmfDocument of(XmlTree tree, @Nullable Path path, @Nullable DmfDocument earlier) {
    Mets mets = earlier == null ? null : earlier.mets;
    return new DmfDocument(SourceFile.ofText(tree.text()), tree, path, Origin.MET, null, mets);
  }

  public static DmfDocument parse(String text, @Nullable Path path) {
    return of(XmlTree.parse(text), path);
  }

  /** A file that should be one of ours. */
  public static DmfDocument of(SourceFile source, Path file) {
    return new DmfDocument(source, XmlTree.parse(source.text()), file, Origin.NAMED, null);
  }

  /** A file that a person wants a verdict on: a catalogue's MODS is then judged as a volume. */
  public static DmfDocument toCheck(SourceFile source, Path file) {
    return new DmfDocument(source, XmlTree.parse(source.text()), file, Origin.TO_CHECK, null);
  }

  /** A file met while searching a folder, which may be anything. */
  public static DmfDocument found(SourceFile source, Path file) {
    return new DmfDocument(source, XmlTree.parse(source.text()), file, Origin.MET, null);
  }

  /** A file of a package that the caller has already recognised. */
  public static DmfDocument inPackage(SourceFile source, Path file, Family family) {
    return new DmfDocument(
        source, XmlTree.parse(source.text()), file, Origin.NAMED, Place.inPackageOf(family));
  }

  /** One of the files by which a package and its family are recognised. */
  public static DmfDocument inPackage(SourceFile source, Path file) {
    return new DmfDocument(
        source, XmlTree.parse(source.text()), file, Origin.NAMED, Place.IN_PACKAGE);
  }

  /** The same file, known to lie there. Until then its content alone decides its kind. */
  public DmfDocument at(Place where) {
    return new DmfDocument(source, tree, path, origin, where, mets);
  }

  /** The same text, known to have been {@linkplain SourceFile#misread misread}. */
  public DmfDocument misread() {
    return new DmfDocument(source.misread(), tree, path, origin, place);
  }

  /** The same file with another text. */
  public DmfDocument withText(String text) {
    SourceFile edited =
        new SourceFile(
            text,
            source.charset(),
            source.byteOrderMark(),
            source.declared(),
            source.undecodable());
    if (!kind.isXml()) {
      return new DmfDocument(kind, family, edited, path);
    }
    return new DmfDocument(
        edited,
        tree.withText(text),
        path,
        origin == Origin.TO_CHECK ? origin : Origin.NAMED,
        place,
        mets);
  }

  public SourceFile source() {
    return source;
  }

  public XmlTree tree() {
    return tree;
  }

  public String text() {
    return source.text();
  }

  public LineIndex lines() {
    return kind.isXml() ? tree.lines() : new LineIndex(text());
  }

  /** Null for a text that has not been saved. */
  public @Nullable Path path() {
    return path;
  }

  public DocumentKind kind() {
    return kind;
  }

  /** Whether it is an info.xml as some early programs wrote it, in a namespace of their own. */
  public boolean isInfoInANamespace() {
    XmlElement root = kind == DocumentKind.FOREIGN ? tree.root() : null;
    return root != null
        && root.name().equals("info")
        && !root.namespace().isEmpty()
        && root.first("packageid") != null;
  }

  /** The METS view of a main or a page METS. */
  public @Nullable Mets mets() {
    return mets;
  }

  public @Nullable Mets mainMets() {
    return kind == DocumentKind.MAIN_METS ? mets : null;
  }

  public List<ModsRecord> records() {
    return records;
  }

  /** The family whose rules it is judged by. */
  public Family family() {
    return family;
  }

  public Levels levels() {
    return mets == null ? family.levels() : mets.levels();
  }

  /** The record of what the package digitises. */
  public Optional<ModsRecord> pageOwner() {
    Level owner = levels().pageOwner();
    return records.stream().filter(record -> record.level() == owner).findFirst();
  }

  /** The record whose MODS or Dublin Core section holds an element. */
  public @Nullable ModsRecord recordAround(XmlElement element) {
    for (XmlElement current = element; current != null; current = current.parent()) {
      if (mets != null && mets.root().equals(current.parent())) {
        int index = mets.indexOfRecordIn(current);
        return index < 0 ? null : records.get(index);
      }
      ModsRecord record = standaloneRecords.get(current);
      if (record != null) {
        return record;
      }
    }
    return null;
  }

  public IdIndex ids() {
    return ids;
  }
}
