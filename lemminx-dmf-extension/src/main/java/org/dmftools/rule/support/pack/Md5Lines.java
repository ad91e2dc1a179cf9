package org.dmftools.rule.support.pack;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.dmftools.check.CheckContext;
import org.dmftools.pack.ListedSums;
import org.dmftools.pack.Md5File;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PathInPackage;
import org.jspecify.annotations.Nullable;

/**
 * The lines of the MD5 file, each with the file that it is about. A binary file has none.
 *
 * @param covered the files that some line is about
 */
public record Md5Lines(Md5File file, boolean binary, List<Line> lines, Set<PackageFile> covered) {
  /** How a line names its file. */
  public enum Naming {
    /** It is blank, or not a checksum and a path. */
    NOT,
    BY_PATH,
    /** By the name of a page file without its folder. */
    BY_NAME_ALONE,
    /** As {@link #BY_NAME_ALONE}, but the file is missing, which the main METS reports. */
    LOST_BY_NAME_ALONE
  }

  /**
   * One line.
   *
   * @param file the file that it names in the form of the DMF
   * @param namedBefore whether an earlier line is about that file too
   * @param lenient what a line without such a file says in another program's form, or with another
   *     machine's path
   */
  public record Line(
      Md5File.Line written,
      Naming naming,
      @Nullable PackageFile file,
      boolean namedBefore,
      ListedSums.@Nullable Entry lenient) {}

  public static Md5Lines of(CheckContext context, PackageView pack) {
    return context
        .facts()
        .get(Md5Lines.class, facts -> read(Md5File.of(facts.analysis().document().source()), pack));
  }

  private static Md5Lines read(Md5File sums, PackageView pack) {
    if (sums.source().text().indexOf('\0') >= 0) {
      return new Md5Lines(sums, true, List.of(), Set.of());
    }
    Supplier<Map<Md5File.Line, ListedSums.Entry>> anyForm =
        Suppliers.memoize(() -> ListedSums.in(sums, pack.listing()));
    Set<PackageFile> covered = new HashSet<>();
    List<Line> lines = new ArrayList<>();
    for (Md5File.Line line : sums.lines()) {
      Naming naming = namingOf(line, pack);
      PackageFile atPath = pack.listing().find(PathInPackage.parse(line.path()));
      PackageFile file =
          switch (naming) {
            case BY_PATH -> atPath != null && atPath.regular() ? atPath : null;
            case BY_NAME_ALONE -> pack.listing().findByNameAlone(line.path());
            case NOT, LOST_BY_NAME_ALONE -> null;
          };
      boolean namedBefore = file != null && !covered.add(file);
      ListedSums.Entry lenient = file != null || line.isBlank() ? null : anyForm.get().get(line);
      if (lenient != null) {
        covered.add(lenient.file());
      }
      if (naming == Naming.NOT && atPath != null) {
        covered.add(atPath);
      }
      lines.add(new Line(line, naming, file, namedBefore, lenient));
    }
    return new Md5Lines(sums, false, List.copyOf(lines), Collections.unmodifiableSet(covered));
  }

  private static Naming namingOf(Md5File.Line line, PackageView pack) {
    if (!Md5File.isMd5(line.hash()) || line.path().isEmpty()) {
      return Naming.NOT;
    }
    String meant = pack.listing().withPageFolder(line.path());
    if (pack.listing().find(meant) != null) {
      return Naming.BY_NAME_ALONE;
    }
    return meant != null && pack.isLeftToMainMets(meant)
        ? Naming.LOST_BY_NAME_ALONE
        : Naming.BY_PATH;
  }
}
