package org.dmftools.check.mets;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.ReferenceText;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Hints;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.IdIndex;
import org.dmftools.document.IdReference;
import org.dmftools.document.Mets;
import org.dmftools.edit.Edits;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Gathers the broken references, and reports each wrong ID once, however often it is named. */
final class References {
  /** What an attribute may point to where the DMF says nothing more exact. */
  private enum Kind {
    SECTION("dmdSec"),
    ADMINISTRATIVE("amdSec", "techMD", "rightsMD", "sourceMD", "digiprovMD"),
    FILE("file"),
    DIV("div");

    private final ImmutableSet<String> names;

    Kind(String... names) {
      this.names = ImmutableSet.copyOf(names);
    }

    static Kind of(String attribute) {
      return switch (attribute) {
        case "DMDID" -> SECTION;
        case "ADMID" -> ADMINISTRATIVE;
        case "FILEID" -> FILE;
        default -> DIV;
      };
    }

    boolean includes(XmlElement element) {
      return element.namespace().equals(Namespaces.METS) && names.contains(element.name());
    }
  }

  private record Slip(String attribute, String id, String expected, @Nullable XmlElement meant) {}

  private final CheckContext context;
  private final Ids ids;
  private final Set<XmlAttribute> judged = new HashSet<>();
  private final Map<Slip, List<Pointer>> slips = new LinkedHashMap<>();
  private final Map<Kind, Candidates> candidates = new EnumMap<>(Kind.class);

  private final Map<Kind, Deque<XmlElement>> nameless = new EnumMap<>(Kind.class);
  private Map<String, Fix> restorations = Map.of();

  References(CheckContext context, Ids ids) {
    this.context = context;
    this.ids = ids;
  }

  /** Follows a pointer for a caller that answers for it; null when it leads to no such element. */
  @Nullable XmlElement follow(Pointer pointer, Predicate<XmlElement> kind) {
    IdReference reference = pointer.reference();
    if (reference == null) {
      return null;
    }
    judged.add(reference.attribute());
    return ids.find(reference.id(), kind);
  }

  /**
   * Notes a pointer that leads nowhere, or to the wrong thing.
   *
   * @param expected names a {@code reference.to} message
   * @param meant where it should probably lead
   */
  void broken(Pointer pointer, String expected, @Nullable XmlElement meant) {
    String id = pointer.id();
    if (id.isEmpty()) {
      if (meant != null && !ids.of(meant).isEmpty()) {
        Hints.value(context, pointer.element(), pointer.attribute(), ids.of(meant), false);
      }
    } else if (meant != null && !ids.exists(id) && Ids.isName(id) && ids.isUnusable(meant)) {
      ids.mean(meant, id);
    } else if (meant == null || !ids.of(meant).equals(id)) {
      slips
          .computeIfAbsent(
              new Slip(pointer.attribute(), id, expected, meant), unused -> new ArrayList<>())
          .add(pointer);
    }
  }

  /** Notes the fixes that bring back the deleted elements with these IDs. */
  void restoreWith(Map<String, Fix> fixes) {
    restorations = fixes;
  }

  void report() {
    if (context.document().mets() != null) {
      context.document().ids().references().stream()
          .filter(reference -> !judged.contains(reference.attribute()))
          .forEach(this::judgeByAttribute);
    }
    slips.forEach(
        (slip, pointers) -> {
          if (!ids.isExcused(slip.id())) {
            report(slip, pointers);
          }
        });
  }

  private void judgeByAttribute(IdReference reference) {
    XmlAttribute attribute = reference.attribute();
    Kind kind = Kind.of(attribute.name());
    if (ids.find(reference.id(), kind::includes) != null || isSectionMissing(kind)) {
      return;
    }
    XmlElement meant =
        ids.exists(reference.id()) ? null : nameless.computeIfAbsent(kind, this::nameless).poll();
    Candidates unreferenced = candidates.computeIfAbsent(kind, this::unreferenced);
    broken(
        new Pointer(attribute.owner(), attribute.name(), reference),
        kind.name().toLowerCase(Locale.ROOT),
        meant != null ? meant : unreferenced.nearest(reference.id()));
  }

  /** A missing section that the table demands has its own finding. */
  private boolean isSectionMissing(Kind kind) {
    Mets mets = Objects.requireNonNull(context.document().mets());
    XmlElement section = mets.root().first(kind == Kind.FILE ? "fileSec" : "amdSec");
    boolean empty =
        kind == Kind.FILE
            ? mets.files().isEmpty()
            : kind == Kind.ADMINISTRATIVE
                && context.document().kind() == DocumentKind.PAGE_METS
                && (section == null || section.isEmpty());
    return empty && context.isReported(section == null ? mets.root().nameSpan() : section.span());
  }

  /** The elements whose ID is known to be missing or another's: a dangling reference means them. */
  private Deque<XmlElement> nameless(Kind kind) {
    Deque<XmlElement> elements = new ArrayDeque<>();
    Objects.requireNonNull(context.document().mets())
        .root()
        .walk(
            element -> {
              if (kind.includes(element) && ids.isUnusable(element) && lacksOwnId(element)) {
                elements.add(element);
              }
            });
    return elements;
  }

  private boolean lacksOwnId(XmlElement element) {
    XmlAttribute id = element.attribute("ID");
    if (id == null) {
      return context.reportedAt(element.nameSpan()).stream()
          .anyMatch(draft -> draft.mentions("ID"));
    }
    return id.value().isEmpty()
        ? context.isReported(id.nameSpan())
        : ids.isRepeated(id.value())
            && !element.equals(context.document().ids().element(id.value()));
  }

  /** A file serves one pointer, so a file in use is not what another means. */
  private Candidates unreferenced(Kind kind) {
    List<XmlElement> elements = new ArrayList<>();
    IdIndex index = context.document().ids();
    Objects.requireNonNull(context.document().mets())
        .root()
        .walk(
            element -> {
              if (kind.includes(element)
                  && (kind != Kind.FILE || index.referencesTo(ids.of(element)).isEmpty())) {
                elements.add(element);
              }
            });
    return new Candidates(ids, elements);
  }

  private void report(Slip slip, List<Pointer> pointers) {
    XmlElement meant = slip.meant();
    String meantId = meant == null ? "" : ids.of(meant);
    boolean exists = ids.exists(slip.id());
    Draft draft =
        context
            .report(
                exists ? "reference.target.kind" : "reference.missing.unknown",
                pointers.get(0).span(),
                slip.attribute(),
                slip.id(),
                Message.of("reference.to." + slip.expected()),
                Findings.suggestion(meantId),
                pointers.size() == 1 ? "" : ReferenceText.count(pointers.size()))
            .clause(clause(slip.attribute()));
    if (meant == null || meantId.isEmpty()) {
      Fix restoration = restorations.get(slip.id());
      if (restoration != null) {
        draft.fix(restoration).asCause();
      } else if (slip.expected().equals("page-div")) {
        draft.fix(
            Fix.manual(
                ValueText.fixRemoveElement("smLink"),
                () -> pointers.stream().map(pointer -> Edits.remove(pointer.element())).toList()));
      }
      return;
    }
    draft.fix(
        Fix.manual(
            ReferenceText.fixPoint(meantId),
            () -> pointers.stream().map(pointer -> pointer.pointTo(meantId)).toList()));
    if (!exists && Ids.isName(slip.id()) && isFreelyNamed(meant)) {
      draft.fix(
          Fix.manual(
              ReferenceText.fixRenameTarget(meantId, slip.id()),
              () -> List.of(Edits.setAttribute(meant, "ID", slip.id()))));
    }
  }

  private boolean isFreelyNamed(XmlElement element) {
    return (Kind.DIV.includes(element) || Kind.FILE.includes(element))
        && context.document().ids().referencesTo(element.get("ID")).isEmpty();
  }

  private String clause(String attribute) {
    if (context.document().kind() == DocumentKind.PAGE_METS) {
      return attribute.equals("ADMID") ? "DMF 7.5.2" : "DMF 7.6.2";
    }
    return attribute.startsWith("xlink:") ? "DMF 7.7" : "DMF 7.6.1";
  }
}
