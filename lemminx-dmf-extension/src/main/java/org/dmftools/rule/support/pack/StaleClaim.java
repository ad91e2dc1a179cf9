package org.dmftools.rule.support.pack;

import com.google.common.collect.Streams;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dmftools.catalog.ChecksumText;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.Message;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Prior;
import org.dmftools.check.Remainder;
import org.dmftools.document.DocumentKind;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.pack.Claim;
import org.dmftools.pack.Digests;
import org.dmftools.pack.Md5File;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PathInPackage;
import org.dmftools.pack.RecordedDigest;
import org.dmftools.pack.Testimony;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/**
 * The figures in a METS that do not fit the file which they describe. A file gets one finding,
 * however many of them there are, and one fix renews them all.
 *
 * @param others checksums that are not MD5, each with the file's real one
 */
public record StaleClaim(
    Claim claim,
    PackageFile file,
    List<XmlValue> sizes,
    List<XmlValue> md5s,
    Map<XmlValue, RecordedDigest> others) {

  private record All(List<StaleClaim> claims) {}

  private record RightlyListed(Set<PackageFile> files) {}

  /** The stale claims of a METS. Where two name one file, only the first is compared. */
  public static List<StaleClaim> allIn(CheckContext context, PackageView pack) {
    return context.facts().get(All.class, facts -> find(facts.analysis().claims(), pack)).claims();
  }

  private static All find(List<Claim> claims, PackageView pack) {
    Set<String> seen = new HashSet<>();
    List<StaleClaim> stale = new ArrayList<>();
    for (Claim claim : claims) {
      PackageFile file = pack.listing().find(claim.path());
      if (file != null && file.regular() && seen.add(file.path())) {
        List<XmlValue> sizes = claim.wrongSizes(file.size());
        List<XmlValue> md5s = claim.wrongMd5s(pack.md5(file));
        Map<XmlValue, RecordedDigest> others =
            claim.wrongOtherDigests(algorithm -> pack.digest(file, algorithm));
        if (!sizes.isEmpty() || !md5s.isEmpty() || !others.isEmpty()) {
          stale.add(new StaleClaim(claim, file, sizes, md5s, others));
        }
      }
    }
    return new All(List.copyOf(stale));
  }

  /** Has {@code report} speak of this claim without the sizes and MD5s that have a finding. */
  @CanIgnoreReturnValue
  public Remainder withUnreported(
      CheckContext context, BiConsumer<CheckContext, StaleClaim> report) {
    return context.withUnreported(
        Stream.of(sizes, md5s, others.keySet()).<XmlValue>flatMap(Collection::stream).toList(),
        node -> Prior.in(others.containsKey(node) ? List.of() : List.of(node.valueSpan())),
        (later, left) ->
            report.accept(
                later,
                new StaleClaim(
                    claim,
                    file,
                    sizes.stream().filter(left::contains).toList(),
                    md5s.stream().filter(left::contains).toList(),
                    others)));
  }

  /**
   * The first of the nodes that does not only repeat the main METS. In a whole check, that file
   * answers for what a page's METS repeats.
   */
  public Optional<XmlValue> firstOwn(
      List<XmlValue> nodes,
      Function<MetsSummary.Recorded, String> figure,
      CheckContext context,
      PackageView pack) {
    MetsSummary.Recorded inMain =
        pack.isWhole() && context.analysis().kind() != DocumentKind.MAIN_METS
            ? pack.recorded(file.path())
            : null;
    return nodes.stream()
        .filter(node -> inMain == null || !node.value().equalsIgnoreCase(figure.apply(inMain)))
        .findFirst();
  }

  /** Reports a node with its clause, the remedy that the file's state allows, and the fix. */
  public void report(
      CheckContext context,
      PackageView pack,
      XmlValue node,
      Function<Message, Complaint> withRemedy) {
    Testimony testimony = Testimony.of(claim);
    boolean intact =
        md5s.isEmpty()
            && others.isEmpty()
            && testimony.digests().stream()
                .anyMatch(each -> each.fits(pack.digest(file, each.algorithm())));
    SealAdvice remedy = intact ? SealAdvice.SEAL : SealAdvice.forChanged(file, testimony, pack);
    Draft draft =
        context
            .report(node.mark(), withRemedy.apply(remedy.text()))
            .clause(clauseOf(node, context.analysis().kind()));
    if (context.analysis().kind() == DocumentKind.MAIN_METS && !isRightInMd5File(context, pack)) {
      draft.rejected();
    }
    if (remedy.maySeal()) {
      String md5 = String.valueOf(pack.md5(file));
      draft.fix(Fix.manual(ChecksumText.fixUpdate(), () -> renewal(md5)));
    }
  }

  /** The Library's validator only warns of a METS's figures, but insists on the MD5 file's. */
  private boolean isRightInMd5File(CheckContext context, PackageView pack) {
    return context
        .facts()
        .get(RightlyListed.class, facts -> rightlyListed(pack))
        .files()
        .contains(file);
  }

  private static RightlyListed rightlyListed(PackageView pack) {
    Set<PackageFile> files = new HashSet<>();
    for (Md5File.Line line : pack.md5File().map(Md5File::lines).orElse(List.of())) {
      PackageFile file = pack.listing().find(PathInPackage.parse(line.path()));
      if (file != null && line.hash().equalsIgnoreCase(pack.md5(file))) {
        files.add(file);
      }
    }
    return new RightlyListed(files);
  }

  private List<Edit> renewal(String md5) {
    return Streams.concat(
            sizes.stream().map(stale -> Edits.setValue(stale, Long.toString(file.size()))),
            md5s.stream().map(stale -> renewed(stale, md5)),
            others.entrySet().stream()
                .map(stale -> renewed(stale.getKey(), stale.getValue().hex())))
        .toList();
  }

  private static Edit renewed(XmlValue stale, String digest) {
    return Edits.setValue(stale, Digests.writtenLike(stale.value(), digest));
  }

  private static String clauseOf(XmlValue node, DocumentKind kind) {
    if (node instanceof XmlElement element) {
      return element.namespace().equals(Namespaces.MIX) ? "DMF 7.4.4" : "DMF 7.4.1";
    }
    return kind == DocumentKind.MAIN_METS ? "DMF 7.5.1" : "DMF 7.5.2";
  }
}
