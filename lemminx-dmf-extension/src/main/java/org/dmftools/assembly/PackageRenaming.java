package org.dmftools.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.build.NameCounting;
import org.dmftools.catalog.AssemblyText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.FileRole;
import org.dmftools.document.IdIndex;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.OwnNames;
import org.dmftools.pack.PackageRoot;
import org.dmftools.pack.PathInPackage;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;
import org.jspecify.annotations.Nullable;

/**
 * The names of a package's files under a new identifier (DMF 6), and the edits that follow them.
 */
final class PackageRenaming {
  /** Any real identifier is longer; a shorter one could be a part of any ID. */
  private static final int SHORTEST_IDENTIFIER = 8;

  private static final Pattern NAME = Pattern.compile("[^\\s/\\\\*]+");

  /** They hold a person's words, or IDs in another file. */
  private static final Set<String> KEPT_ATTRIBUTES = Set.of("LABEL", "ORDERLABEL", "BEGIN", "END");

  /** They may hold the name of a scan, which is history. */
  private static final Set<String> FORMER_NAMES = Set.of("originalName", "sourceData");

  private final String packageName;
  private final Map<String, String> byFoldedName = new HashMap<>();
  private final Set<String> foldedPaths = new HashSet<>();
  private final List<Pattern> oldIdentifiers;

  PackageRenaming(PackageRoot root, MetsSummary mets, String packageName) {
    this.packageName = packageName;
    OwnNames own = new OwnNames(packageName);
    mets.files()
        .forEach(
            (path, file) -> {
              FileRole role = file.role();
              MetsSummary.PagePlace page = file.page();
              int number = NameCounting.numberIn(path).orElse(page == null ? -1 : page.index() + 1);
              int dot = path.lastIndexOf('.');
              if (role != null && number >= 0 && dot > path.lastIndexOf('/')) {
                add(
                    path,
                    IdIndex.numbered(role.prefix() + packageName + "_", number)
                        + path.substring(dot));
              }
            });
    add(root.mets(), own.mets());
    add(root.info(), own.info());
    add(root.md5(), own.md5());
    oldIdentifiers =
        mets.packageNames().stream()
            .filter(name -> name.length() >= SHORTEST_IDENTIFIER)
            .map(name -> Pattern.compile("(?i)(?<=_)" + Pattern.quote(name) + "(?![a-z0-9])"))
            .toList();
  }

  private void add(@Nullable String path, String name) {
    if (path != null) {
      foldedPaths.add(PathInPackage.fold(path));
      String rival = byFoldedName.put(PathInPackage.fold(PathInPackage.nameOf(path)), name);
      if (rival != null) {
        throw new RefusalException(AssemblyText.urnClash(PathInPackage.nameOf(path)));
      }
    }
  }

  /** A file that the main METS does not name keeps its path. */
  String path(String old) {
    return foldedPaths.contains(PathInPackage.fold(old)) ? withNewName(old) : old;
  }

  /** The text of the MD5 file. */
  String list(String text) {
    return NAME.matcher(text)
        .replaceAll(name -> Matcher.quoteReplacement(withNewName(name.group())));
  }

  /**
   * Follows the names in an element and below: in paths, and in the IDs that are made from them.
   */
  List<Edit> edits(XmlElement top) {
    List<Edit> edits = new ArrayList<>();
    top.walk(
        element -> {
          element.attributes().stream()
              .filter(attribute -> !KEPT_ATTRIBUTES.contains(attribute.name()))
              .forEach(attribute -> follow(attribute, edits));
          if (element.ancestor(Namespaces.METS, "dmdSec") == null) {
            follow(element, edits);
          }
        });
    return edits;
  }

  private void follow(XmlValue node, List<Edit> edits) {
    String old = node.value();
    String value = withNewName(old);
    if (value.equals(old) && !FORMER_NAMES.contains(node.name())) {
      for (Pattern identifier : oldIdentifiers) {
        value = identifier.matcher(value).replaceAll(packageName);
      }
    }
    if (!value.equals(old)) {
      edits.add(Edits.setValue(node, value));
    }
  }

  private String withNewName(String path) {
    int start = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1;
    String name = byFoldedName.get(PathInPackage.fold(path.substring(start)));
    return name == null ? path : path.substring(0, start) + name;
  }
}
