package org.dmftools.standard;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dmftools.catalog.DataFiles;
import org.dmftools.catalog.DataNode;

/** The families that {@code families.json} lists. */
public final class Families {
  private static final Supplier<Families> BUNDLED =
      Suppliers.memoize(() -> new Families(DataFiles.BUNDLED, false));

  private final Family primary;
  private final List<KnownFamily> others = new ArrayList<>();

  private Families(DataFiles files, boolean audited) {
    DataNode index = files.read("families").only("families");
    List<String> ids = index.texts("families");
    if (ids.isEmpty()) {
      throw index.fault("there must be a family");
    }
    primary = new Family(new FamilyFiles(files, ids.get(0), audited), null);
    for (String id : ids.subList(1, ids.size())) {
      DataNode file = files.read(id + "/family");
      others.add(
          file.has("versions")
              ? new Family(new FamilyFiles(files, id, audited), primary)
              : new UnjudgedFamily(
                  id, new Marks(file.only("marks").get("marks"), primary.levels())));
    }
  }

  /**
   * The family that a bare version means, and that a file is taken for when nothing shows another.
   */
  public static Family primary() {
    return BUNDLED.get().primary;
  }

  /** All but the primary one, in the order in which their marks are tried. */
  public static List<KnownFamily> others() {
    return Collections.unmodifiableList(BUNDLED.get().others);
  }

  /** The families that have rules, the primary one first. */
  public static List<Family> judged() {
    return BUNDLED.get().withRules();
  }

  /**
   * The families that have rules in those files, the primary one first. Their data is {@linkplain
   * FamilyFiles#isAudited audited}.
   */
  public static List<Family> judgedBy(DataFiles files) {
    return new Families(files, true).withRules();
  }

  private List<Family> withRules() {
    return Stream.concat(
            Stream.of(primary),
            others.stream().filter(Family.class::isInstance).map(Family.class::cast))
        .toList();
  }
}
