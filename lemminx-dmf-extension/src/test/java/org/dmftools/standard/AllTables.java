package org.dmftools.standard;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.catalog.DataNode;

/** All the tables of a standard. */
public final class AllTables {
  private static final Path DATA = Path.of("../rules/src/main/resources/dmf");

  /** The variants that patch the rows of another, and are asked for only together with it. */
  private static final Map<String, String> REFINES = Map.of("processing", "v4", "camera", "scan");

  private AllTables() {}

  /** Loads each vocabulary, and each table with every set of its variants. */
  public static List<Table> load(Standard standard) throws IOException {
    names(standard.family(), "vocabularies").forEach(standard::vocabulary);
    List<String> tables = names(standard.family(), "tables");
    // A table that others extend is only a part of them.
    for (String name : List.copyOf(tables)) {
      standard
          .family()
          .files()
          .read(FamilyFiles.Shelf.TABLES, name)
          .find("extends")
          .map(DataNode::text)
          .filter(base -> !base.equals(name))
          .ifPresent(tables::remove);
    }
    List<Table> loaded = new ArrayList<>();
    for (String name : tables) {
      for (Set<String> variants : Sets.powerSet(new LinkedHashSet<>(standard.variantsOf(name)))) {
        if (canBeAskedFor(variants)) {
          loaded.add(standard.table(name, variants.toArray(String[]::new)));
        }
      }
    }
    return loaded;
  }

  private static boolean canBeAskedFor(Set<String> variants) {
    return !variants.containsAll(List.of("aacr", "rda"))
        && variants.stream().allMatch(each -> variants.contains(REFINES.getOrDefault(each, each)));
  }

  private static List<String> names(Family family, String shelf) throws IOException {
    List<String> names = new ArrayList<>();
    for (Path folder :
        List.of(DATA.resolve("common/" + shelf), DATA.resolve(family.id() + "/" + shelf))) {
      try (Stream<Path> files = Files.walk(folder)) {
        files
            .filter(Files::isRegularFile)
            .sorted()
            .forEach(
                file ->
                    names.add(
                        folder
                            .relativize(file)
                            .toString()
                            .replace('\\', '/')
                            .replace(".json", "")));
      }
    }
    return names;
  }
}
