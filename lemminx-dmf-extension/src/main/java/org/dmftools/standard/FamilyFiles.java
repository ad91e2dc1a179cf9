package org.dmftools.standard;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.DataFiles;
import org.dmftools.catalog.DataNode;

/**
 * The files of one family. A table or vocabulary that its folder lacks comes from {@code common/}.
 */
final class FamilyFiles {
  /** The folders of files that are referred to by name. */
  enum Shelf {
    TABLES("table"),
    VOCABULARIES("vocabulary");

    private final String noun;

    Shelf(String noun) {
      this.noun = noun;
    }

    /** Also the key under which a version's delta patches these files. */
    String folder() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final String COMMON = "common";

  private final DataFiles files;
  private final String id;
  private final boolean audited;
  private final Map<String, Optional<String>> paths = new ConcurrentHashMap<>();
  private final Map<String, DataNode> loaded = new ConcurrentHashMap<>();

  FamilyFiles(DataFiles files, String id, boolean audited) {
    this.audited = audited;
    this.files = files;
    this.id = id;
  }

  String id() {
    return id;
  }

  /**
   * Whether a slip is looked for also in what is not needed now, such as another version's rows or
   * the file that a name refers to. The tests audit the bundled data, so that no start has to.
   */
  boolean isAudited() {
    return audited;
  }

  DataNode own(String name) {
    return loaded.computeIfAbsent(id + "/" + name, files::read);
  }

  Optional<DataNode> findOwn(String name) {
    return files.find(id + "/" + name);
  }

  /** The family's file, as a patch of the common one of that name if there is one. */
  Optional<DataNode> findOverCommon(String name) {
    return findOwn(name)
        .map(own -> files.find(COMMON + "/" + name).map(all -> all.patchedWith(own)).orElse(own));
  }

  DataNode common(String name) {
    return files.read(COMMON + "/" + name);
  }

  DataNode read(Shelf shelf, String name) {
    return loaded.computeIfAbsent(
        pathOf(shelf, name).orElse(id + "/" + shelf.folder() + "/" + name), files::read);
  }

  /** Refuses a name that no file has, at the node that uses it. */
  @CanIgnoreReturnValue
  String require(Shelf shelf, String name, DataNode use) {
    if (audited && pathOf(shelf, name).isEmpty()) {
      throw use.fault(
          "there is no " + shelf.noun + " \"" + name + "\" in " + id + "/ or " + COMMON + "/");
    }
    return name;
  }

  @CanIgnoreReturnValue
  String require(Shelf shelf, DataNode name) {
    return require(shelf, name.text(), name);
  }

  String requireGrammar(DataNode name) {
    if (audited && !files.has(COMMON + "/grammars/" + name.text() + ".rnc")) {
      throw name.fault("there is no grammar \"" + name.text() + "\"");
    }
    return name.text();
  }

  /** The rule code that is a node's key. */
  String requireRule(DataNode node) {
    if (audited && Catalog.findRule(node.key()).isEmpty()) {
      throw node.fault("there is no such rule");
    }
    return node.key();
  }

  private Optional<String> pathOf(Shelf shelf, String name) {
    return paths.computeIfAbsent(
        shelf.folder() + "/" + name,
        below ->
            Stream.of(id + "/" + below, COMMON + "/" + below)
                .filter(path -> files.has(path + ".json"))
                .findFirst());
  }
}
