package org.dmftools.check.pack;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.PackageMissingText;
import org.dmftools.catalog.PackagePathText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackagePath;
import org.dmftools.pack.PackageView;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlValue;
import org.jspecify.annotations.Nullable;

/** Looks up the paths that one file writes, and reports each cause of a failure once. */
final class PathLookups {
  /** Where findings go. */
  interface Reporter {
    @CanIgnoreReturnValue
    Draft report(Span span, Complaint complaint);
  }

  private final PackageView state;
  private final Reporter reporter;
  private final String clause;
  private final Predicate<String> reportedElsewhere;
  private final Set<String> causes = new HashSet<>();

  /** {@code reportedElsewhere} tells the missing paths that another file's findings name. */
  PathLookups(
      PackageView state, Reporter reporter, String clause, Predicate<String> reportedElsewhere) {
    this.state = state;
    this.reporter = reporter;
    this.clause = clause;
    this.reportedElsewhere = reportedElsewhere;
  }

  /** Whether the whole package is being checked, and its main METS answers for this path. */
  static boolean isLeftToMainMets(PackageView state, String path) {
    return state.isWhole() && state.recorded(path) != null;
  }

  @Nullable PackageFile resolve(CheckContext context, XmlValue node) {
    return node.value().isEmpty()
        ? null
        : resolve(
            node.value(),
            node.valueSpan(),
            (right, safe) -> Fixes.changeValue(context, node, right, safe));
  }

  /** The regular file that a path names; {@code respell} makes the fix that writes another path. */
  @Nullable PackageFile resolve(
      String written, Span span, BiFunction<String, Boolean, @Nullable Fix> respell) {
    String path = PackagePath.parse(written);
    if (path == null) {
      reporter.report(span, PackagePathText.outside(written)).clause(clause);
      return null;
    }
    PackageFile file = state.listing().find(path);
    if (file == null) {
      reportMissing(path, span);
    } else if (!file.path().equals(path) && isWorthRespelling(file)) {
      Draft draft =
          reporter.report(span, PackagePathText.caseText(path, file.path())).clause(clause);
      Fix fix =
          isLowerCase(file.path())
              ? respell.apply(PackagePath.writtenLike(written, file.path()), true)
              : null;
      Stream.ofNullable(fix).forEach(draft::fix);
    }
    return file != null && file.regular() ? file : null;
  }

  /** Capitals on disk are a fault of the name, which the whole package's check reports as such. */
  private boolean isWorthRespelling(PackageFile file) {
    return isLowerCase(file.path()) || (!state.isWhole() && causes.add("case " + file.folder()));
  }

  private static boolean isLowerCase(String path) {
    return path.equals(PackagePath.fold(path));
  }

  private void reportMissing(String path, Span span) {
    if (state.listing().mayHide(path) || reportedElsewhere.test(path)) {
      return;
    }
    String folder = PackagePath.folderOf(path);
    if (folder.isEmpty() || state.listing().hasFilesIn(folder)) {
      if (causes.add(PackagePath.fold(path))) {
        reporter.report(span, PackageMissingText.file(path)).clause(clause);
      }
    } else if (causes.add(PackagePath.fold(folder) + "/")) {
      reporter.report(span, PackageMissingText.folder(folder)).clause(clause);
    }
  }
}
