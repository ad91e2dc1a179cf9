package org.dmftools.rule.support.mets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.dmftools.analysis.Analysis;
import org.dmftools.document.IdIndex;
import org.dmftools.document.IdReference;
import org.dmftools.document.Mets;
import org.dmftools.standard.Row;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Follows the references that no other tracer answers for, by the name of their attribute. */
final class RemainderTracer {
  private final Analysis analysis;
  private final Mets mets;
  private final IdIndex index;
  private final Tracer tracer;
  private final MeantIds ids;
  private final Map<TargetKind, Candidates> unreferenced = new EnumMap<>(TargetKind.class);
  private final Map<TargetKind, Deque<XmlElement>> nameless = new EnumMap<>(TargetKind.class);

  RemainderTracer(Analysis analysis, Mets mets, MeantIds known) {
    this.analysis = analysis;
    this.mets = mets;
    index = analysis.document().ids();
    tracer = new Tracer(known);
    ids = tracer.ids();
  }

  Trace trace(List<Trace> earlier) {
    for (IdReference reference : index.references()) {
      if (earlier.stream().noneMatch(trace -> trace.followed().contains(reference.attribute()))) {
        follow(reference);
      }
    }
    return tracer.finish();
  }

  private void follow(IdReference reference) {
    XmlAttribute attribute = reference.attribute();
    Pointer pointer = new Pointer(attribute.owner(), attribute.name(), reference);
    TargetKind kind = TargetKind.of(attribute.name());
    if (tracer.follow(pointer, kind::includes) != null) {
      return;
    }
    XmlElement meant =
        ids.exists(reference.id()) ? null : nameless.computeIfAbsent(kind, this::nameless).poll();
    Candidates others = unreferenced.computeIfAbsent(kind, this::unreferenced);
    tracer.missed(pointer, kind.label(), meant != null ? meant : others.nearest(reference.id()));
  }

  /** The elements whose ID is missing or another's: a dangling reference means them. */
  private Deque<XmlElement> nameless(TargetKind kind) {
    return new ArrayDeque<>(
        elements(kind, element -> ids.isUnusable(element) && lacksOwnId(element)));
  }

  private boolean lacksOwnId(XmlElement element) {
    String id = element.get("ID");
    return id.isEmpty()
        ? isAskedForId(element)
        : ids.isRepeated(id) && !element.equals(index.element(id));
  }

  /** Only where the table asks for an ID does a finding on it stand for the broken reference. */
  private boolean isAskedForId(XmlElement element) {
    Row row = analysis.bindings().rowOf(element);
    Row id = row == null ? null : row.attribute("ID");
    if (row == null || id == null || !id.isRequired()) {
      return false;
    }
    if (element.attribute("ID") != null) {
      return true;
    }
    boolean misspelt =
        element.attributes().stream().anyMatch(other -> Spelling.isSlipOf(other.name(), "ID"));
    return !misspelt && !isNeedlessBlank(element, row);
  }

  /** Such an element is reported as a whole, and is to go rather than get an ID. */
  private static boolean isNeedlessBlank(XmlElement element, Row row) {
    return element.isEmpty()
        && !row.mayBeEmpty()
        && !(row.isRequired()
            && Objects.requireNonNull(element.parent()).children(element.name()).stream()
                .allMatch(XmlElement::isEmpty));
  }

  /** A file serves one pointer, so a file in use is not what another means. */
  private Candidates unreferenced(TargetKind kind) {
    return new Candidates(
        ids,
        elements(
            kind,
            element -> kind != TargetKind.FILE || index.referencesTo(ids.of(element)).isEmpty()));
  }

  private List<XmlElement> elements(TargetKind kind, Predicate<XmlElement> wanted) {
    List<XmlElement> elements = new ArrayList<>();
    mets.root()
        .walk(
            element -> {
              if (kind.includes(element) && wanted.test(element)) {
                elements.add(element);
              }
            });
    return elements;
  }
}
