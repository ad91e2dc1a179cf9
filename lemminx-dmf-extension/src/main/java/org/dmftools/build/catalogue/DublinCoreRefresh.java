package org.dmftools.build.catalogue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.dmftools.analysis.Analysis;
import org.dmftools.build.DublinCore;
import org.dmftools.catalog.ImportText;
import org.dmftools.catalog.Message;
import org.dmftools.crosswalk.Comparison;
import org.dmftools.crosswalk.DcValue;
import org.dmftools.crosswalk.Mapping;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.standard.Standard;
import org.dmftools.xml.XmlElement;

/** Brings Dublin Core into step with a MODS record that has changed. */
public final class DublinCoreRefresh {
  private final ModsRecord before;
  private final Standard standard;

  /** What the Dublin Core said beyond the old MODS, which a person must have put there. */
  private final Set<List<String>> own = new HashSet<>();

  private final List<Message> notes = new ArrayList<>();

  public DublinCoreRefresh(ModsRecord before, Standard standard) {
    this.before = before;
    this.standard = standard;
    XmlElement dc = before.dc();
    if (dc != null) {
      Comparison old = comparison(before, dc);
      old.additions().forEach(element -> own.add(keyOf(element)));
      old.conflicts().forEach(conflict -> own.add(keyOf(conflict.element())));
    }
  }

  /** The first round: rewrites or removes blanks, and the copies of values that MODS has lost. */
  public List<Edit> stale(ModsRecord after) {
    XmlElement dc = after.dc();
    if (dc == null) {
      return List.of();
    }
    Comparison now = comparison(after, dc);
    Set<String> names = now.missing().stream().map(DcValue::name).collect(Collectors.toSet());
    Set<List<String>> outdated = new HashSet<>();
    Mapping.values(before, standard)
        .forEach(value -> outdated.add(List.of(value.name(), value.text())));
    now.values().forEach(value -> outdated.remove(List.of(value.name(), value.text())));
    now.conflicts().forEach(conflict -> outdated.remove(keyOf(conflict.element())));
    now.additions().stream()
        .map(DublinCoreRefresh::keyOf)
        .filter(key -> !own.contains(key))
        .forEach(outdated::add);
    List<DcValue> fresh = new ArrayList<>(now.values());
    dc.children()
        .forEach(
            each ->
                fresh.removeIf(value -> keyOf(each).equals(List.of(value.name(), value.text()))));
    now.conflicts().forEach(conflict -> fresh.remove(conflict.value()));
    List<Edit> edits = new ArrayList<>();
    for (XmlElement element : dc.children()) {
      if (outdated.contains(keyOf(element))
          || (element.isEmpty() && names.contains(element.name()))) {
        Optional<DcValue> successor =
            fresh.stream()
                .filter(value -> value.name().equals(element.name()))
                .filter(
                    value ->
                        element.isEmpty() || Counterparts.areAlike(element.value(), value.text()))
                .findFirst();
        successor.ifPresent(fresh::remove);
        edits.add(
            successor
                .map(value -> Edits.setValue(element, value.text()))
                .orElseGet(() -> Edits.remove(element)));
      }
    }
    return edits;
  }

  /** The second round: corrects and adds. */
  public List<Edit> rest(Analysis analysis, ModsRecord after) {
    XmlElement dc = after.dc();
    if (dc == null) {
      return DublinCore.refresh(analysis, after);
    }
    Comparison now = comparison(after, dc);
    for (Comparison.Conflict conflict : now.conflicts()) {
      XmlElement element = conflict.element();
      if (own.contains(keyOf(element))) {
        notes.add(
            ImportText.removed(after.kind().label(), "dc:" + element.name(), element.value()));
      }
    }
    now.additions()
        .forEach(
            element ->
                notes.add(
                    ImportText.kept(
                        after.kind().label(), "dc:" + element.name(), element.value())));
    return now.refresh();
  }

  public List<Message> notes() {
    return List.copyOf(notes);
  }

  private Comparison comparison(ModsRecord record, XmlElement dc) {
    return new Comparison(record, standard, dc, Mapping.values(record, standard));
  }

  private static List<String> keyOf(XmlElement element) {
    return List.of(element.name(), element.value());
  }
}
