package org.dmftools.crosswalk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.standard.Standard;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * How a record's Dublin Core departs from its MODS. Findings and refreshing both come from here.
 */
public final class Comparison {
  /** Elements where one value on each side, however unlike, must be meant as the same. */
  private static final Set<String> FEW_VALUED =
      Set.of("title", "creator", "publisher", "date", "language");

  private static final Set<String> SOLE_IDENTIFIERS = Set.of("uuid", "urnnbn");
  private static final double ALIKE = 0.6;

  /** Past this many pairs, values are compared only as written. */
  private static final int MOST_PAIRS = 250_000;

  /**
   * An element that contradicts a value.
   *
   * @param text what it should say; null when another element says so already
   */
  public record Conflict(XmlElement element, DcValue value, @Nullable String text) {
    public Edit edit() {
      return text == null ? Edits.remove(element) : Edits.setValue(element, text);
    }
  }

  /** A person's name whose family and given parts each stand in an element of their own. */
  public record SplitName(DcValue value, List<XmlElement> elements) {
    public List<Edit> edits() {
      return Stream.concat(
              Stream.of(Edits.setValue(elements.get(0), value.text())),
              elements.stream().skip(1).map(Edits::remove))
          .toList();
    }
  }

  private final ModsRecord record;
  private final XmlElement dc;
  private final List<DcValue> values;
  private final Agreement agreement;
  private final List<DcValue> missing = new ArrayList<>();
  private final Set<XmlElement> unexplained = new LinkedHashSet<>();
  private final List<XmlElement> cancelled = new ArrayList<>();
  private final Set<String> unmatchedNames = new HashSet<>();
  private final List<XmlElement> additions;
  private final List<Conflict> conflicts = new ArrayList<>();
  private final List<SplitName> splitNames = new ArrayList<>();

  /** Compares {@code dc} with the values that the record maps to. */
  public Comparison(ModsRecord record, Standard standard, XmlElement dc, List<DcValue> values) {
    this.record = record;
    this.dc = dc;
    this.values = values;
    this.agreement = new Agreement(record, standard);
    boolean loosely = (long) values.size() * dc.children().size() <= MOST_PAIRS;
    match(loosely);
    if (!unexplained.isEmpty() && loosely) {
      List.copyOf(missing).stream().filter(DcValue::isPersonOrBody).forEach(this::findSplitName);
    }
    unexplained.forEach(element -> unmatchedNames.add(element.name()));
    if (!unexplained.isEmpty()) {
      findCancelled();
    }
    List<XmlElement> unmatched = new ArrayList<>(loosely ? unexplained : List.of());
    if (!unexplained.isEmpty() && loosely) {
      findConflicts();
    }
    conflicts.forEach(conflict -> unmatched.remove(conflict.element()));
    additions = List.copyOf(unmatched);
  }

  public List<DcValue> values() {
    return values;
  }

  /** The values that no element states or contradicts. */
  public List<DcValue> missing() {
    return Collections.unmodifiableList(missing);
  }

  /** The elements that hold an identifier which MODS marks as invalid. */
  public List<XmlElement> cancelled() {
    return Collections.unmodifiableList(cancelled);
  }

  /** The elements that state no value of MODS, and contradict none. */
  public List<XmlElement> additions() {
    return additions;
  }

  /** Whether MODS has every word of the element, in whatever place. */
  public boolean isWordedInMods(XmlElement element) {
    return agreement.hasWordsOf(element.value());
  }

  /** Whether an element that nothing in MODS explains may be another reading of a missing value. */
  public boolean hasUnexplained(DcValue value) {
    return (value.isModel() || value.isIdentifier())
        ? !unexplained(value.name()).isEmpty()
        : unmatchedNames.contains(value.name());
  }

  /** Whether the model is that of the record's typeOfResource rather than of its genre. */
  public boolean hasModelOfResource() {
    return record.dc("type").stream()
        .map(XmlElement::value)
        .anyMatch(
            model ->
                agreement.isModelOfResource(model)
                    && values.stream().noneMatch(value -> value.text().equals(model)));
  }

  public List<Conflict> conflicts() {
    return Collections.unmodifiableList(conflicts);
  }

  public List<SplitName> splitNames() {
    return Collections.unmodifiableList(splitNames);
  }

  /** The edits that end every departure. What agrees stays, as does what MODS says nothing of. */
  public List<Edit> refresh() {
    List<Edit> edits = new ArrayList<>();
    cancelled.forEach(element -> edits.add(Edits.remove(element)));
    conflicts.forEach(conflict -> edits.add(conflict.edit()));
    splitNames.forEach(name -> edits.addAll(name.edits()));
    edits.addAll(add(missing));
    return edits;
  }

  /** The edits that add some of the missing values. */
  public List<Edit> add(List<DcValue> added) {
    return Additions.to(dc, added.stream().map(DcValue::element).toList());
  }

  private void match(boolean loosely) {
    List<XmlElement> elements =
        dc.children().stream()
            .filter(child -> child.namespace().equals(Namespaces.DC) && !child.value().isEmpty())
            .toList();
    Set<List<String>> written = new HashSet<>();
    elements.forEach(element -> written.add(List.of(element.name(), element.value())));
    Set<List<String>> wanted = new HashSet<>();
    for (DcValue value : values) {
      List<String> exact = List.of(value.name(), value.text());
      wanted.add(exact);
      if (!written.contains(exact)
          && !(loosely && elements.stream().anyMatch(each -> agreement.states(each, value)))) {
        missing.add(value);
      }
    }
    for (XmlElement element : elements) {
      if (!wanted.contains(List.of(element.name(), element.value()))
          && !(loosely && values.stream().anyMatch(value -> agreement.states(element, value)))) {
        unexplained.add(element);
      }
    }
  }

  private void findSplitName(DcValue value) {
    List<XmlElement> free = unexplained(value.name());
    List<XmlElement> found = new ArrayList<>();
    Set<String> types = new HashSet<>();
    for (XmlElement part : value.source().children("namePart")) {
      String key = Words.key(part.value());
      for (XmlElement element : free) {
        if (!found.contains(element) && Words.key(element.value()).equals(key)) {
          found.add(element);
          types.add(part.get("type"));
          break;
        }
      }
    }
    if (value.name().equals("creator") && types.containsAll(List.of("family", "given"))) {
      found.sort(Comparator.comparingInt(element -> element.span().start()));
      splitNames.add(new SplitName(value, List.copyOf(found)));
      missing.remove(value);
      found.forEach(unexplained::remove);
    }
  }

  private void findCancelled() {
    List<XmlElement> invalid =
        record.mods().children("identifier").stream().filter(ModsRecord::isCancelled).toList();
    for (XmlElement element : unexplained("identifier")) {
      if (invalid.stream().anyMatch(old -> Agreement.statesIdentifier(element.value(), old))) {
        cancelled.add(element);
        unexplained.remove(element);
      }
    }
  }

  private void findConflicts() {
    // What stands in MODS outside the mapping, such as the title of a series, contradicts nothing.
    Set<String> inMods = new HashSet<>();
    record.mods().walk(element -> inMods.add(Words.key(element.value())));
    unexplained.removeIf(element -> inMods.contains(Words.key(element.value())));

    pair(this::rivalOfItsKind);
    pair(this::likeliestRival);
    pair(this::onlyRival);
    for (DcValue value : values) {
      if (value.isModel() || SOLE_IDENTIFIERS.contains(value.identifierType())) {
        for (XmlElement surplus : ofKind(value)) {
          conflicts.add(new Conflict(surplus, value, null));
          unexplained.remove(surplus);
        }
      }
    }
  }

  private void pair(Function<DcValue, Optional<XmlElement>> rival) {
    for (DcValue value : List.copyOf(missing)) {
      if (missing.contains(value)) {
        rival.apply(value).ifPresent(element -> contradict(element, value));
      }
    }
  }

  private void contradict(XmlElement element, DcValue value) {
    // A title joined with its subtitle is one element with one fault, and stays joined.
    List<DcValue> meant =
        missing.stream()
            .filter(other -> other.equals(value) || isJoined(element, value, other))
            .toList();
    missing.removeAll(meant);
    unexplained.remove(element);
    String text = meant.stream().map(DcValue::text).collect(Collectors.joining(" : "));
    conflicts.add(new Conflict(element, value, text));
  }

  private boolean isJoined(XmlElement element, DcValue value, DcValue other) {
    return value.name().equals("title")
        && other.name().equals("title")
        && Objects.equals(value.source().parent(), other.source().parent())
        && (agreement.contains(element.value(), other)
            || agreement.contains(element.value(), value));
  }

  private Optional<XmlElement> rivalOfItsKind(DcValue value) {
    return ofKind(value).stream().findFirst();
  }

  /** The unexplained models for a model, and the identifiers of its type for an identifier. */
  private List<XmlElement> ofKind(DcValue value) {
    String kind = value.isModel() ? "model" : value.identifierType();
    return unexplained(value.name()).stream()
        .filter(each -> !kind.isEmpty() && Agreement.identifierType(each.value()).equals(kind))
        .toList();
  }

  private Optional<XmlElement> likeliestRival(DcValue value) {
    if (value.isModel() || value.isIdentifier()) {
      return Optional.empty();
    }
    return unexplained(value.name()).stream()
        .filter(element -> Words.likeness(element.value(), value.text()) >= ALIKE)
        .max(Comparator.comparingDouble(each -> Words.likeness(each.value(), value.text())));
  }

  private Optional<XmlElement> onlyRival(DcValue value) {
    List<XmlElement> rivals = unexplained(value.name());
    boolean few =
        FEW_VALUED.contains(value.name())
            || (record.level().isPage() && value.name().equals("coverage"));
    if (!few || rivals.size() != 1 || value.source().name().equals("nameIdentifier")) {
      return Optional.empty();
    }
    // Where the row is served by another element, this one is an addition of the cataloguer's.
    boolean served =
        values.stream()
            .filter(other -> other.source().name().equals(value.source().name()))
            .anyMatch(other -> other.name().equals(value.name()) && !missing.contains(other));
    long elements = dc.children().stream().filter(each -> each.name().equals(value.name())).count();
    long wanted = values.stream().filter(other -> other.name().equals(value.name())).count();
    return served && elements != wanted ? Optional.empty() : Optional.of(rivals.get(0));
  }

  private List<XmlElement> unexplained(String name) {
    return unexplained.stream().filter(element -> element.name().equals(name)).toList();
  }
}
