package org.dmftools.standard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.catalog.DataNode;
import org.dmftools.catalog.Severity;
import org.dmftools.standard.FamilyFiles.Shelf;

/** The file of one version, together with those of the versions that it builds on. */
final class Delta {
  private static final Pattern MONTH = Pattern.compile("\\d{4}-\\d\\d");
  private static final String OFF = "off";

  private final FamilyFiles files;

  /** The version that has no base comes first. */
  private final List<DataNode> chain = new ArrayList<>();

  private final DataNode merged;

  Delta(Family family, String version) {
    files = family.files();
    Set<String> seen = new HashSet<>(Set.of(version));
    DataNode file = read(version);
    while (file.find("base").isPresent()) {
      DataNode base = file.get("base");
      if (!seen.add(base.oneOf(family.versions()))) {
        throw base.fault("the versions build on each other in a circle");
      }
      file = read(base.text());
    }
    merged = chain.stream().reduce(DataNode::patchedWith).orElseThrow();
  }

  private DataNode read(String version) {
    DataNode file =
        files
            .own("versions/" + version)
            .only("base", "facts", "grammars", "rules", "tables", "vocabularies");
    DataNode published =
        file.get("facts")
            .only("published", "alto", "longLevelNames", "rdaOnlyWhenDeclared")
            .get("published");
    if (!MONTH.matcher(published.text()).matches()) {
      throw published.fault("expected a month, such as 2023-05");
    }
    for (Shelf shelf : Shelf.values()) {
      file.members(shelf.folder()).forEach(patch -> files.require(shelf, patch.key(), patch));
    }
    chain.add(0, file);
    return file;
  }

  /** The month of a version, which its own file states. */
  static String published(FamilyFiles files, String version) {
    return files.own("versions/" + version).get("facts").get("published").text();
  }

  DataNode facts() {
    return merged.get("facts");
  }

  /** The names of the grammars by namespace. */
  Map<String, String> grammars() {
    Map<String, String> grammars = new HashMap<>();
    merged
        .members("grammars")
        .forEach(name -> grammars.put(name.key(), files.requireGrammar(name)));
    return grammars;
  }

  /** The severities that differ from the usual ones, by rule code; empty for a rule that is off. */
  Map<String, Optional<Severity>> severities() {
    List<String> known =
        Stream.concat(Stream.of(Severity.values()).map(Severity::id), Stream.of(OFF)).toList();
    Map<String, Optional<Severity>> severities = new HashMap<>();
    merged
        .members("rules")
        .forEach(
            rule -> severities.put(files.requireRule(rule), Severity.parse(rule.oneOf(known))));
    return severities;
  }

  /** A table's or vocabulary's file, and then each patch of it. */
  List<DataNode> layers(Shelf shelf, String name) {
    List<DataNode> layers = new ArrayList<>(List.of(files.read(shelf, name)));
    for (DataNode file : chain) {
      file.find(shelf.folder()).flatMap(patches -> patches.find(name)).ifPresent(layers::add);
    }
    return layers;
  }

  /** A table's or vocabulary's file as this version has it. */
  DataNode patched(Shelf shelf, String name) {
    DataNode file = files.read(shelf, name);
    return merged
        .find(shelf.folder())
        .flatMap(patches -> patches.find(name))
        .map(file::patchedWith)
        .orElse(file);
  }
}
