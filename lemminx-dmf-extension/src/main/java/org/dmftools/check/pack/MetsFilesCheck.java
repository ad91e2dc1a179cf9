package org.dmftools.check.pack;

import com.google.common.collect.Streams;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.dmftools.catalog.ChecksumMismatchText;
import org.dmftools.catalog.ChecksumText;
import org.dmftools.catalog.PackagePageFilesText;
import org.dmftools.catalog.PackageSizeText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.pack.Claim;
import org.dmftools.pack.Digests;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.RecordedDigest;
import org.dmftools.pack.Testimony;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;
import org.jspecify.annotations.Nullable;

/** The files that a main or a page METS names: that they exist, and their sizes and checksums. */
public final class MetsFilesCheck implements Check {
  @Override
  public void run(CheckContext context) {
    PackageView state = context.analysis().pack();
    Mets mets = context.document().mets();
    if (state == null || mets == null) {
      return;
    }
    boolean main = context.document().kind() == DocumentKind.MAIN_METS;
    PathLookups references =
        new PathLookups(
            state,
            context::report,
            main ? "DMF 7.5.1" : "DMF 7.5.2",
            path -> !main && PathLookups.isLeftToMainMets(state, path));
    Set<PackageFile> seen = new HashSet<>();
    for (Claim claim : context.analysis().claims()) {
      PackageFile file = references.resolve(context, claim.href());
      if (file != null && !seen.add(file)) {
        if (!context.isReported(claim.href().span())) {
          context.report(claim.href().valueSpan(), PackagePageFilesText.shared(file.path()));
        }
      } else if (file != null) {
        compare(
            context,
            claim,
            file,
            state,
            main || !state.isWhole() ? null : state.recorded(file.path()));
      }
    }
  }

  /** One finding for a file, however many places are stale; none for what the main METS repeats. */
  private static void compare(
      CheckContext context,
      Claim claim,
      PackageFile file,
      PackageView state,
      MetsSummary.@Nullable Recorded inMain) {
    String md5 = state.md5(file);
    List<XmlValue> sizes = wrong(context, claim.sizes(), value -> Claim.isSize(value, file.size()));
    List<XmlValue> md5s =
        wrong(context, claim.md5s(), value -> md5 == null || value.equalsIgnoreCase(md5));
    Map<XmlValue, RecordedDigest> others = wrongOthers(claim, file, state);
    XmlValue size = firstOtherThan(sizes, inMain == null ? "" : inMain.size());
    XmlValue digest = firstOtherThan(md5s, inMain == null ? "" : inMain.md5());
    XmlValue other =
        sizes.isEmpty() && md5s.isEmpty() ? firstOtherThan(List.copyOf(others.keySet()), "") : null;
    XmlValue node = size != null ? size : digest != null ? digest : other;
    if (node == null) {
      return;
    }
    Testimony testimony = Testimony.of(claim);
    boolean intact =
        md5s.isEmpty()
            && others.isEmpty()
            && testimony.digests().stream()
                .anyMatch(each -> each.fits(state.digest(file, each.algorithm())));
    Advice advice = Advice.on(file, testimony, intact, state);
    RecordedDigest actual = others.get(node);
    Draft draft =
        size != null
            ? context.report(
                node.mark(),
                PackageSizeText.differs(file.path(), file.size(), node.value(), advice.text()))
            : actual != null
                ? context.report(
                    node.mark(),
                    ChecksumMismatchText.other(
                        file.path(), actual.hex(), advice.text(), actual.algorithm()))
                : context.report(
                    node.mark(),
                    ChecksumMismatchText.file(file.path(), String.valueOf(md5), advice.text()));
    draft.clause(clauseOf(node, context.document().kind()));
    if (advice.maySeal()) {
      draft.fix(
          Fix.manual(
              ChecksumText.fixUpdate(),
              () ->
                  Streams.concat(
                          sizes.stream()
                              .map(stale -> Edits.setValue(stale, Long.toString(file.size()))),
                          md5s.stream().map(stale -> renewed(stale, String.valueOf(md5))),
                          others.entrySet().stream()
                              .map(stale -> renewed(stale.getKey(), stale.getValue().hex())))
                      .toList()));
    }
  }

  /** The checksums by other algorithms that differ, each with the file's real one. */
  private static Map<XmlValue, RecordedDigest> wrongOthers(
      Claim claim, PackageFile file, PackageView state) {
    Map<XmlValue, RecordedDigest> wrong = new LinkedHashMap<>();
    claim
        .otherDigests()
        .forEach(
            (node, label) ->
                RecordedDigest.read(label, node.value())
                    .ifPresent(
                        recorded -> {
                          String actual = state.digest(file, recorded.algorithm());
                          if (actual != null && !recorded.fits(actual)) {
                            wrong.put(node, new RecordedDigest(recorded.algorithm(), actual, true));
                          }
                        }));
    return wrong;
  }

  private static Edit renewed(XmlValue stale, String digest) {
    return Edits.setValue(stale, Digests.writtenLike(stale.value(), digest));
  }

  private static List<XmlValue> wrong(
      CheckContext context, List<XmlValue> nodes, Predicate<String> isRight) {
    return nodes.stream()
        .filter(
            node ->
                !node.value().isEmpty()
                    && !isRight.test(node.value())
                    && !context.isReported(node.valueSpan()))
        .toList();
  }

  private static @Nullable XmlValue firstOtherThan(List<XmlValue> nodes, String value) {
    return nodes.stream()
        .filter(node -> !node.value().equalsIgnoreCase(value))
        .findFirst()
        .orElse(null);
  }

  private static String clauseOf(XmlValue node, DocumentKind kind) {
    if (node instanceof XmlElement element) {
      return element.namespace().equals(Namespaces.MIX) ? "DMF 7.4.4" : "DMF 7.4.1";
    }
    return kind == DocumentKind.MAIN_METS ? "DMF 7.5.1" : "DMF 7.5.2";
  }
}
