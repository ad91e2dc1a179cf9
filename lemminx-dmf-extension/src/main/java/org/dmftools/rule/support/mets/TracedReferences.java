package org.dmftools.rule.support.mets;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dmftools.catalog.Message;
import org.dmftools.check.Facts;
import org.dmftools.check.Scope;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * The end of the chain: all that the pointers of a document show.
 *
 * @param ids all that is known of the IDs
 * @param slips each wrong ID once, however often it is named, but for those of lost sections and
 *     divs, whose loss is the finding
 */
public record TracedReferences(MeantIds ids, List<Slip> slips, List<Trace.Blank> blank) {
  /** The scope of a check of the references. */
  public static final Scope SCOPE = MeantIds.scope(DocumentKind.MAIN_METS, DocumentKind.PAGE_METS);

  /**
   * The pointers that are broken in the same way.
   *
   * @param expected what they should lead to, in words
   * @param meant where they should probably lead
   * @param ofAnyTarget whether any element of their {@link TargetKind} would do
   */
  public record Slip(
      List<Pointer> pointers, Message expected, @Nullable XmlElement meant, boolean ofAnyTarget) {
    public String attribute() {
      return pointers.get(0).attribute();
    }

    public String id() {
      return pointers.get(0).id();
    }

    public Span span() {
      return pointers.get(0).span();
    }
  }

  /** Of any kind of document; only a METS has pointers. */
  public static TracedReferences of(Facts facts) {
    return facts.get(TracedReferences.class, TracedReferences::derive);
  }

  private static TracedReferences derive(Facts facts) {
    DmfDocument document = facts.analysis().document();
    MeantIds known = NeighbourIds.of(facts).ids();
    Mets mets = document.mets();
    if (mets == null) {
      return new TracedReferences(known, List.of(), List.of());
    }
    List<Trace> traces = new ArrayList<>();
    Set<String> lostIds = new HashSet<>();
    if (document.kind() == DocumentKind.MAIN_METS) {
      traces.add(TracedLinks.of(facts).trace());
      traces.add(TracedDescriptions.of(facts).trace());
      traces.add(TracedFiles.of(facts).trace());
      known = traces.get(traces.size() - 1).ids();
      lostIds.addAll(UnpairedSections.of(facts).lostIds());
      lostIds.addAll(TracedDescriptions.of(facts).lostIds());
      lostIds.addAll(LostDivs.of(facts).lostIds());
    }
    Trace rest = new RemainderTracer(facts.analysis(), mets, known).trace(traces);
    traces.add(rest);
    return new TracedReferences(
        rest.ids(),
        slips(traces, lostIds, rest.followed()),
        traces.stream().flatMap(trace -> trace.blank().stream()).toList());
  }

  private static List<Slip> slips(
      List<Trace> traces, Set<String> lostIds, Set<XmlAttribute> remainder) {
    record Way(String attribute, String id, Message expected, @Nullable XmlElement meant) {}
    Map<Way, List<Pointer>> alike = new LinkedHashMap<>();
    for (Trace trace : traces) {
      for (Trace.Broken broken : trace.broken()) {
        Pointer pointer = broken.pointer();
        if (!lostIds.contains(pointer.id())) {
          Way way = new Way(pointer.attribute(), pointer.id(), broken.expected(), broken.meant());
          alike.computeIfAbsent(way, unused -> new ArrayList<>()).add(pointer);
        }
      }
    }
    List<Slip> slips = new ArrayList<>();
    alike.forEach(
        (way, pointers) -> {
          XmlAttribute first = pointers.get(0).element().attribute(way.attribute());
          slips.add(
              new Slip(
                  List.copyOf(pointers), way.expected(), way.meant(), remainder.contains(first)));
        });
    return List.copyOf(slips);
  }
}
