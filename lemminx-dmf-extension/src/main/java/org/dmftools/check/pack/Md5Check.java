package org.dmftools.check.pack;

import com.google.common.base.Suppliers;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dmftools.catalog.ChecksumSyntaxText;
import org.dmftools.catalog.ChecksumText;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Draft;
import org.dmftools.document.FileRole;
import org.dmftools.pack.Digests;
import org.dmftools.pack.ListedSums;
import org.dmftools.pack.Md5File;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackagePath;
import org.dmftools.pack.PackageRoot;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.RecordedDigest;
import org.dmftools.pack.Testimony;
import org.dmftools.xml.Span;
import org.jspecify.annotations.Nullable;

/** The grammar, the coverage and the checksums of the MD5 file (DMF 5.8). */
public final class Md5Check {
  private final PackageView state;
  private final Set<String> items;
  private final List<Draft> drafts = new ArrayList<>();
  private final Map<String, List<Span>> formFaults = new LinkedHashMap<>();
  private final Set<PackageFile> covered = new HashSet<>();
  private final PathLookups references;

  private final Supplier<Map<Md5File.Line, ListedSums.Entry>> lenient;

  private Md5Check(Md5File file, PackageView state, Set<String> items) {
    lenient = Suppliers.memoize(() -> ListedSums.in(file, state.listing()));
    this.state = state;
    this.items = items;
    references =
        new PathLookups(
            state,
            this::report,
            "DMF 5.8",
            path ->
                items.contains(PackagePath.fold(path))
                    || PathLookups.isLeftToMainMets(state, path));
  }

  /** The findings; {@code items} are the folded paths in info.xml, which answers for them. */
  public static List<Draft> run(Md5File file, PackageView state, Set<String> items) {
    Md5Check check = new Md5Check(file, state, items);
    if (file.source().text().indexOf('\0') >= 0) {
      return List.of(new Draft(Span.at(0), ChecksumSyntaxText.binary()));
    }
    if (!file.isPlain()) {
      check.report(Span.at(0), ChecksumSyntaxText.encoding());
    }
    file.lines().forEach(check::line);
    check.formFaults.forEach(check::reportForm);
    check.coverage();
    return check.drafts;
  }

  private void line(Md5File.Line line) {
    if (line.isBlank()) {
      form("blank", line.span());
      return;
    }
    boolean hasMd5 = Md5File.isMd5(line.hash());
    if (!hasMd5 || line.path().isEmpty()) {
      form("line", line.span());
      Stream.ofNullable(state.listing().find(PackagePath.parse(line.path()))).forEach(covered::add);
      compareLeniently(line);
      return;
    }
    if (!line.hasLawfulSpacing()) {
      form("spacing", line.span());
    } else if ("/\\".indexOf(line.path().charAt(0)) < 0 && PackagePath.parse(line.path()) != null) {
      form("path", line.pathSpan());
    }
    if (!line.end().endsWith("\n")) {
      form("line-end", Span.at(line.span().end()));
    }
    PackageFile file = byNameAlone(state, line.path());
    if (file != null) {
      form("folder", line.pathSpan());
    } else if (!namesMissingPageFile(line.path())) {
      file = references.resolve(line.path(), line.pathSpan(), (right, safe) -> null);
    }
    if (file != null) {
      compare(line, file);
    } else {
      compareLeniently(line);
    }
  }

  /** The page file that a line names without its folder. */
  public static @Nullable PackageFile byNameAlone(PackageView state, String written) {
    return state.listing().find(withFolder(state, written));
  }

  private boolean namesMissingPageFile(String written) {
    String path = withFolder(state, written);
    return path != null && PathLookups.isLeftToMainMets(state, path);
  }

  private static @Nullable String withFolder(PackageView state, String written) {
    String path = PackagePath.parse(written);
    return path == null || path.contains("/") || state.listing().find(path) != null
        ? null
        : FileRole.ofPath(path).map(role -> role.folder() + "/" + path).orElse(null);
  }

  private void compare(Md5File.Line line, PackageFile file) {
    String md5 = state.md5(file);
    MetsSummary.Recorded inMain = state.recorded(file.path());
    if (isExempt(state.root(), file)) {
      report("checksum.coverage.exempt", line.pathSpan(), file.path()).atMost(Severity.WARNING);
    } else if (!covered.add(file) && line.hash().equalsIgnoreCase(md5)) {
      report("checksum.coverage.repeated", line.pathSpan(), file.path()).atMost(Severity.WARNING);
    } else if (md5 != null
        && !md5.equalsIgnoreCase(line.hash())
        && (inMain == null || !inMain.md5().equalsIgnoreCase(line.hash()))) {
      report(
          "checksum.mismatch.file",
          line.hashSpan(),
          file.path(),
          md5,
          adviceOn(file, RecordedDigest.read(Digests.MD5, line.hash())));
    }
  }

  /** A line in another program's form, or with another machine's path, may still show damage. */
  private void compareLeniently(Md5File.Line line) {
    ListedSums.Entry entry = lenient.get().get(line);
    if (entry == null || isExempt(state.root(), entry.file())) {
      return;
    }
    covered.add(entry.file());
    RecordedDigest recorded = entry.digest();
    String actual = state.digest(entry.file(), recorded.algorithm());
    MetsSummary.Recorded inMain = state.recorded(entry.file().path());
    if (actual != null
        && !recorded.fits(actual)
        && (inMain == null || !inMain.md5().equalsIgnoreCase(recorded.hex()))) {
      report(
          "checksum.mismatch.other",
          line.span(),
          entry.file().path(),
          actual,
          adviceOn(entry.file(), Optional.of(recorded)),
          recorded.algorithm());
    }
  }

  private Message adviceOn(PackageFile file, Optional<RecordedDigest> recorded) {
    return Advice.on(file, new Testimony(List.of(), recorded.stream().toList()), false, state)
        .text();
  }

  /** Whether it is info.xml or the MD5 file itself, which have no line. */
  public static boolean isExempt(PackageRoot root, PackageFile file) {
    return file.path().equals(root.info()) || file.path().equals(root.md5());
  }

  private void coverage() {
    List<String> uncovered =
        state.listing().files().stream()
            .filter(
                file -> file.regular() && !covered.contains(file) && !isExempt(state.root(), file))
            .filter(
                file ->
                    items.contains(PackagePath.fold(file.path()))
                        || !FolderCheck.isStray(state, file))
            .map(PackageFile::path)
            .toList();
    if (!uncovered.isEmpty()) {
      report("checksum.coverage.missing", Span.at(0), FolderFindings.named(uncovered));
    }
  }

  private void form(String fault, Span span) {
    formFaults.computeIfAbsent(fault, unused -> new ArrayList<>()).add(span);
  }

  /** A program wrote every line the same way, so a fault of form is reported once. */
  private void reportForm(String fault, List<Span> spans) {
    Object others = spans.size() == 1 ? "" : ChecksumText.lines(spans.size());
    report("checksum.syntax." + fault, spans.get(0), others)
        .atMost(
            Set.of("path", "blank", "line-end").contains(fault)
                ? Severity.WARNING
                : Severity.ERROR);
  }

  @CanIgnoreReturnValue
  private Draft report(Span span, Complaint complaint) {
    Draft draft = new Draft(span, complaint);
    drafts.add(draft);
    return draft;
  }

  @CanIgnoreReturnValue
  private Draft report(String key, Span span, Object... arguments) {
    Draft draft = new Draft(key, span, arguments);
    drafts.add(draft);
    return draft;
  }
}
