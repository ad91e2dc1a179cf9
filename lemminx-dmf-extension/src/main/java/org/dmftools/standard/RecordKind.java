package org.dmftools.standard;

import java.util.Collection;
import java.util.List;
import org.dmftools.catalog.DataNode;
import org.dmftools.catalog.DocumentText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.Translated;
import org.dmftools.standard.FamilyFiles.Shelf;
import org.jspecify.annotations.Nullable;

/** One of a level's kinds of record, each of which answers to a MODS table of its own. */
public final class RecordKind {
  private final Level level;
  private final String id;
  private final String table;
  private final Translated label;
  private final List<String> genres;
  private final String representative;
  private final @Nullable String resource;
  private final @Nullable String under;
  private final boolean bound;
  private final boolean oneOfMany;
  private final boolean dividesSubjectNames;

  RecordKind(Level level, DataNode node, List<String> stems, FamilyFiles files) {
    node.only(
        "table",
        "label",
        "genres",
        "representative",
        "resource",
        "under",
        "bound",
        "oneOfMany",
        "dividesSubjectNames");
    this.level = level;
    id = node.key();
    table = files.require(Shelf.TABLES, node.get("table"));
    label = Translated.read(node.get("label"));
    genres = node.texts("genres");
    if (genres.isEmpty()) {
      throw node.fault("a kind needs a genre");
    }
    representative =
        node.find("representative").map(genre -> genre.oneOf(genres)).orElse(genres.get(0));
    resource = node.find("resource").map(DataNode::text).map(Spelling::fold).orElse(null);
    under = node.find("under").map(stem -> stem.oneOf(stems)).orElse(null);
    bound = node.flag("bound", true);
    oneOfMany = node.flag("oneOfMany", under != null);
    dividesSubjectNames = node.flag("dividesSubjectNames", false);
  }

  public Level level() {
    return level;
  }

  public String id() {
    return id;
  }

  public String table() {
    return table;
  }

  public Message label() {
    return DocumentText.name(label);
  }

  /** The genre that a new record gets. */
  public String genre() {
    return genres.get(0);
  }

  /** The genre of the one record of this kind that stands for the whole, as a title page may. */
  public String representativeGenre() {
    return representative;
  }

  /** Whether it is told from the level's other kinds by a {@code typeOfResource}. */
  public boolean hasOwnResource() {
    return resource != null;
  }

  /** Whether a genre, in any spelling, is one of this kind's. */
  public boolean hasGenre(String genre) {
    String folded = Spelling.fold(genre);
    return genres.stream().anyMatch(own -> Spelling.fold(own).equals(folded));
  }

  /** Whether a {@code typeOfResource}, in any spelling, shows this kind. */
  public boolean hasResource(String typeOfResource) {
    return Spelling.fold(typeOfResource).equals(resource);
  }

  /** Whether it is the kind of one of several units under a record that they share. */
  public boolean isInSet() {
    return under != null;
  }

  /** Whether it may go by the title above it, and count its pages on from the unit before. */
  public boolean isOneOfMany() {
    return oneOfMany;
  }

  /** Whether it is bound like a book, so that its pages come in a book's order. */
  public boolean isBound() {
    return bound;
  }

  /** Whether a name as subject is built like an author's, rather than written whole. */
  public boolean dividesSubjectNames() {
    return dividesSubjectNames;
  }

  /** Whether a record can be of this kind in a file with records of those levels. */
  public boolean isPossibleBeside(Collection<Level> described) {
    return under == null || described.stream().anyMatch(other -> other.stem().equals(under));
  }

  boolean isPlain(Collection<Level> described) {
    return resource == null && isPossibleBeside(described);
  }

  @Override
  public String toString() {
    return id;
  }
}
