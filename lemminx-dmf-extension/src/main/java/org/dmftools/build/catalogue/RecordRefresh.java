package org.dmftools.build.catalogue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.ImportText;
import org.dmftools.catalog.Message;
import org.dmftools.crosswalk.Words;
import org.dmftools.document.CataloguingRules;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.RowMatching;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Row;
import org.dmftools.standard.Table;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlText;
import org.jspecify.annotations.Nullable;

/**
 * The least edits that make a MODS record say what the catalogue says. What the catalogue does not
 * know stays, and every value that goes is named in a note.
 */
public final class RecordRefresh {
  /** Elements that only gather values, each of which stands for itself. */
  private static final Set<String> GATHERING =
      Set.of("originInfo", "physicalDescription", "recordInfo", "location");

  /** Attributes whose absence says something, so that the catalogue's absence of them counts. */
  private static final Set<String> TELLING =
      Set.of("invalid", "usage", "point", "objectPart", "eventType", "transliteration");

  private final ModsRecord record;
  private final Keeping keeping;
  private final boolean anotherWork;
  private final Set<XmlElement> ofOtherRules = new HashSet<>();
  private final List<Edit> edits = new ArrayList<>();
  private final List<Message> notes = new ArrayList<>();

  /** {@code wanted} was written for {@code table}, under {@code rules}. */
  public RecordRefresh(
      ModsRecord record, NewElement wanted, Table table, CataloguingRules rules, Keeping keeping) {
    this.record = record;
    this.keeping = keeping;
    anotherWork = isAnotherWork(record.mods(), wanted);
    if (rules != CataloguingRules.RDA) {
      CataloguingRules.signsOfRda(record.mods()).stream()
          .map(XmlAttribute::owner)
          .filter(
              owner -> owner.children().isEmpty() || !Facet.of(owner).slot().equals(owner.name()))
          .forEach(ofOtherRules::add);
    }
    children(record.mods(), wanted, table.root(), "", false);
  }

  public List<Edit> edits() {
    return List.copyOf(edits);
  }

  public List<Message> notes() {
    return List.copyOf(notes);
  }

  /** A record that was copied from another book keeps nothing that a catalogue could have given. */
  private static boolean isAnotherWork(XmlElement mods, NewElement wanted) {
    String number = mods.valueAt("recordInfo", "recordIdentifier");
    String title = mods.valueAt("titleInfo", "title");
    String wantedNumber = textAt(wanted, "recordInfo", "recordIdentifier");
    String wantedTitle = textAt(wanted, "titleInfo", "title");
    return !title.isEmpty()
        && (number.isEmpty() || !number.equals(wantedNumber))
        && !Words.key(title).contains(Words.key(wantedTitle))
        && !Counterparts.areAlike(title, wantedTitle);
  }

  private static String textAt(NewElement mods, String parent, String name) {
    return mods.children().stream()
        .filter(child -> child.name().equals(parent))
        .flatMap(child -> child.children().stream())
        .filter(child -> child.name().equals(name))
        .map(child -> Objects.toString(child.text(), ""))
        .findFirst()
        .orElse("");
  }

  /**
   * With {@code whole}, the element has come to mean something else, and nothing old stays in it.
   */
  private void children(
      XmlElement parent, NewElement fresh, @Nullable Row row, String path, boolean whole) {
    List<XmlElement> present =
        parent.children().stream()
            .filter(child -> child.namespace().equals(Namespaces.MODS))
            .toList();
    List<Facet> old = present.stream().map(Facet::of).toList();
    List<NewElement> wanted = withoutOwn(asChosen(fresh.children(), old, path), old, path);
    List<Facet> facets = wanted.stream().map(Facet::of).toList();
    Counterparts pairs = new Counterparts(old, facets, each -> standsIn(each, path));
    List<NewElement> waiting = new ArrayList<>();
    XmlElement previous = null;
    for (int i = 0; i < wanted.size(); i++) {
      int partner = pairs.partnerOf(i);
      if (partner < 0) {
        waiting.add(wanted.get(i));
      } else {
        insert(parent, previous, waiting, row);
        previous = present.get(partner);
        element(previous, wanted.get(i), rowOf(previous, row), path);
      }
    }
    insert(parent, previous, waiting, row);
    Set<String> given = facets.stream().map(Facet::slot).collect(Collectors.toSet());
    for (int i = 0; i < present.size(); i++) {
      if (!pairs.isTaken(i)) {
        surplus(present.get(i), old.get(i), rowOf(present.get(i), row), path, whole, given);
      }
    }
  }

  /** Leaves out the catalogue's other values, once the record has one of them and no stranger. */
  private List<NewElement> asChosen(List<NewElement> wanted, List<Facet> present, String path) {
    List<Facet> offered = wanted.stream().map(Facet::of).toList();
    List<NewElement> rest = new ArrayList<>();
    for (int i = 0; i < wanted.size(); i++) {
      Facet fresh = offered.get(i);
      List<Facet> kept =
          keeping.chosen().contains(path + fresh.slot()) && fresh.get("invalid").isEmpty()
              ? present.stream()
                  .filter(old -> old.slot().equals(fresh.slot()) && old.get("invalid").isEmpty())
                  .toList()
              : List.of();
      if (kept.isEmpty() || kept.contains(fresh) || !offered.containsAll(kept)) {
        rest.add(wanted.get(i));
      } else {
        notes.add(ImportText.notTaken(record.kind().label(), path + fresh.name(), fresh.wording()));
      }
    }
    return rest;
  }

  /** Leaves out what a person has already given, where that is theirs to give. */
  private List<NewElement> withoutOwn(List<NewElement> wanted, List<Facet> present, String path) {
    List<NewElement> rest = new ArrayList<>();
    for (NewElement element : wanted) {
      Facet fresh = Facet.of(element);
      Optional<String> own = ownPath(fresh, path);
      List<Facet> given =
          own.isEmpty()
              ? List.of()
              : present.stream()
                  .filter(old -> !old.isBlank() && ownPath(old, path).equals(own))
                  .toList();
      if (given.isEmpty()) {
        rest.add(element);
      } else if (keeping.edited().contains(own.orElseThrow())
          && given.stream().noneMatch(old -> old.covers(fresh))) {
        notes.add(ImportText.notTaken(record.kind().label(), path + fresh.name(), fresh.wording()));
      }
    }
    return rest;
  }

  private Optional<String> ownPath(Facet element, String path) {
    return Stream.of(path + element.slot(), path + element.name())
        .filter(
            each ->
                keeping.own().contains(each) || (!anotherWork && keeping.edited().contains(each)))
        .findFirst();
  }

  private boolean standsIn(Facet old, String path) {
    return old.isBlank()
        || GATHERING.contains(old.name())
        || old.slot().equals("titleInfo")
        || (old.children().isEmpty() && !isAddedByHand(old, path));
  }

  private boolean isAddedByHand(Facet old, String path) {
    return !anotherWork
        && keeping.added().contains(path + old.name())
        && old.get("authority").isEmpty();
  }

  private void element(XmlElement element, NewElement fresh, @Nullable Row row, String above) {
    Facet old = Facet.of(element);
    Facet wanted = Facet.of(fresh);
    String path = above + element.name();
    // A catalogue that only adds to an element, or spells it otherwise, still means the same.
    boolean whole =
        !GATHERING.contains(element.name())
            && !old.isBlank()
            && !old.covers(wanted)
            && !Words.key(old.wording()).equals(Words.key(wanted.wording()))
            && !(element.name().equals("name") && isSamePerson(old, wanted));
    fresh
        .attributes()
        .forEach(
            (name, value) -> {
              if (!element.get(name).equals(value)) {
                edits.add(Edits.setAttribute(element, name, value));
              }
            });
    for (XmlAttribute attribute : element.attributes()) {
      String name = attribute.name();
      boolean outdated =
          TELLING.contains(name)
              || (whole && !name.equals("ID"))
              || (name.equals("type") && element.name().equals("namePart"));
      if (outdated && !fresh.attributes().containsKey(name)) {
        edits.add(Edits.remove(attribute));
        notes.add(ImportText.removed(record.kind().label(), path + "/@" + name, attribute.value()));
      }
    }
    if (!fresh.children().isEmpty()) {
      children(
          element,
          fresh,
          row,
          path + "/",
          whole || (anotherWork && !GATHERING.contains(element.name())));
    } else if (!old.text().equals(wanted.text())) {
      edits.add(
          element.name().equals("nonSort") && !element.isSelfClosed()
              ? new Edit(element.contentSpan(), XmlText.escape(wanted.text()))
              : Edits.setValue(element, wanted.text()));
      if (!old.isBlank()) {
        notes.add(
            ImportText.replaced(record.kind().label(), path, old.wording(), wanted.wording()));
      }
    }
  }

  /** The catalogue may have added a year of death or an authority number since. */
  private static boolean isSamePerson(Facet old, Facet wanted) {
    Function<Facet, List<String>> parts =
        name ->
            name.children().stream()
                .filter(part -> part.name().equals("namePart") && !part.get("type").equals("date"))
                .map(part -> Words.key(part.text()))
                .sorted()
                .toList();
    return parts.apply(old).equals(parts.apply(wanted));
  }

  /** An element that nothing in the catalogue answers to. */
  private void surplus(
      XmlElement element,
      Facet old,
      @Nullable Row row,
      String path,
      boolean whole,
      Set<String> given) {
    if (ownPath(old, path).isPresent() && (!old.isBlank() || !given.contains(old.slot()))) {
      return;
    }
    boolean sourced = row != null && isSourced(row) && !element.name().equals("location");
    boolean superseded =
        (given.contains(old.slot()) && !element.name().equals("location"))
            || (row != null && row.replacedBy() != null && given.contains(row.replacedBy()));
    boolean goes =
        whole
            || ofOtherRules.contains(element)
            || (superseded && (old.isBlank() || !isAddedByHand(old, path)))
            || (anotherWork && sourced && !old.isBlank());
    if (goes) {
      edits.add(Edits.remove(element));
    }
    if (!old.isBlank() && (goes || sourced)) {
      Message label = record.kind().label();
      String name = path + element.name();
      notes.add(
          goes
              ? ImportText.removed(label, name, old.wording())
              : ImportText.kept(label, name, old.wording()));
    }
  }

  private static boolean isSourced(Row row) {
    return row.marc() != null || row.children().stream().anyMatch(child -> child.marc() != null);
  }

  private static @Nullable Row rowOf(XmlElement element, @Nullable Row parent) {
    return parent == null ? null : RowMatching.rowOf(element, parent);
  }

  /** Writes the waiting elements after the one that the catalogue has before them. */
  private void insert(
      XmlElement parent,
      @Nullable XmlElement previous,
      List<NewElement> waiting,
      @Nullable Row row) {
    List<XmlElement> siblings = parent.children();
    if (siblings.isEmpty() && !waiting.isEmpty()) {
      edits.add(Edits.append(parent, List.copyOf(waiting)));
      waiting.clear();
    }
    List<String> order = row == null ? List.of() : List.copyOf(row.childNames());
    int at = previous == null ? -1 : siblings.indexOf(previous);
    for (NewElement element : waiting) {
      int rank = order.indexOf(element.name());
      // Elements that only the document has keep their place in the table's order.
      while (at + 1 < siblings.size() && comesBefore(siblings.get(at + 1).name(), rank, order)) {
        at++;
      }
      edits.add(
          at < 0
              ? Edits.insertBefore(siblings.get(0), List.of(element))
              : Edits.insertAfter(siblings.get(at), List.of(element)));
    }
    waiting.clear();
  }

  private static boolean comesBefore(String name, int rank, List<String> order) {
    return order.contains(name) && order.indexOf(name) < rank;
  }
}
