package org.dmftools.importing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.build.catalogue.CataloguedRecords;
import org.dmftools.build.catalogue.DublinCoreRefresh;
import org.dmftools.build.catalogue.RecordRefresh;
import org.dmftools.catalog.ImportText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.edit.EditSequence;
import org.dmftools.standard.Level;
import org.dmftools.standard.RecordKind;
import org.dmftools.standard.Standard;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Takes a MARC record into a document, a record at a time, each in rounds of edits. */
final class DocumentImport {
  private final Analysis original;
  private final Standard standard;
  private final ImportSource source;
  private final Set<Message> notes;
  private Analysis current;
  private EditSequence edits;

  DocumentImport(Analysis analysis, ImportSource source) {
    original = analysis;
    current = analysis;
    standard = analysis.standard();
    this.source = source;
    notes = new LinkedHashSet<>(source.notes());
    edits = EditSequence.startingFrom(analysis.document().text());
  }

  /** Null stands for the record that owns the pages, in a METS that has none yet. */
  ImportedEdits into(@Nullable ModsRecord chosen) {
    if (chosen == null && original.document().mainMets() == null) {
      throw new RefusalException(ImportText.wrongDocument());
    }
    RecordKind kind;
    if (chosen == null || chosen.level().ownsPages()) {
      kind = intoOwner(chosen);
    } else {
      kind = chosen.kind();
      refresh(chosen.level(), placeOf(chosen), kind, kind.level().isShared());
    }
    return result(kind);
  }

  /** A serial's record describes its title, wherever the cursor is. */
  ImportedEdits intoTitle() {
    RecordKind kind = source.sharedKind().orElseThrow();
    if (!recordsOf(original, kind.level()).isEmpty()) {
      refresh(kind.level(), 0, kind, false);
    } else if (original.document().mainMets() != null) {
      add(kind, false);
      notes.add(ImportText.serialUuid());
    } else {
      throw new RefusalException(ImportText.serialElsewhere());
    }
    if (!edits.edits().isEmpty()) {
      notes.add(ImportText.serialAlike());
    }
    return result(kind);
  }

  private ImportedEdits result(RecordKind kind) {
    return new ImportedEdits(
        ImportText.title(kind.label()),
        edits.edits(),
        edits.text(),
        source.leftOut(),
        List.copyOf(notes));
  }

  private RecordKind intoOwner(@Nullable ModsRecord owner) {
    Optional<RecordKind> shared = source.sharedKind();
    List<Level> above =
        Stream.concat(
                original.document().records().stream().map(ModsRecord::level),
                shared.stream().map(RecordKind::level))
            .filter(Level::isShared)
            .toList();
    RecordKind kind = source.ownerKind(above);
    if (shared.isPresent()) {
      notes.add(ImportText.set());
      intoShared(shared.get());
    } else if (!above.isEmpty()) {
      notes.add(ImportText.notASet());
    }
    if (owner == null) {
      add(kind, shared.isPresent());
    } else {
      refresh(kind.level(), placeOf(owner), kind, shared.isPresent());
    }
    return kind;
  }

  private void intoShared(RecordKind kind) {
    if (!recordsOf(current, kind.level()).isEmpty()) {
      refresh(kind.level(), 0, kind, true);
    } else if (current.document().mainMets() == null) {
      notes.add(ImportText.sharedElsewhere());
    } else {
      add(kind, true);
      notes.add(ImportText.sharedUuid());
    }
  }

  private void add(RecordKind kind, boolean inSet) {
    Mets mets = Objects.requireNonNull(current.document().mainMets());
    apply(
        CataloguedRecords.addTo(
            mets, current.document().ids(), kind.level(), source.write(kind, inSet).element()));
    ModsRecord added = record(kind.level(), 0);
    apply(new DublinCoreRefresh(added, standard).rest(current, added));
    relabel(TitleAndYear.NONE, record(kind.level(), 0));
  }

  private void refresh(Level level, int place, RecordKind kind, boolean inSet) {
    ModsRecord before = record(level, place);
    // Adding a shared record has changed the kind that the old Dublin Core was written for.
    List<ModsRecord> first = recordsOf(original, level);
    DublinCoreRefresh dc = new DublinCoreRefresh(first.get(place), standard);
    List<Edit> rekind = CataloguedRecords.asKind(before, kind);
    if (!rekind.isEmpty()) {
      notes.add(ImportText.otherKind(before.kind().label(), kind.label()));
      apply(rekind);
    }
    RecordRefresh refresh =
        new RecordRefresh(
            record(level, place),
            source.write(kind, inSet).element(),
            standard.table(kind.table(), source.rules().id()),
            source.rules(),
            source.keeping(inSet && level.ownsPages()));
    apply(refresh.edits());
    notes.addAll(refresh.notes());
    if (before.identifiers("uuid").stream().allMatch(XmlElement::isEmpty)) {
      notes.add(ImportText.newUuid(kind.label()));
    }
    apply(dc.stale(record(level, place)));
    apply(dc.rest(current, record(level, place)));
    notes.addAll(dc.notes());
    relabel(TitleAndYear.of(before), record(level, place));
  }

  private void relabel(TitleAndYear before, ModsRecord after) {
    Mets mets = current.document().mainMets();
    if (mets != null) {
      apply(new TitleLabels(before, TitleAndYear.of(after), notes::add).edits(mets, after));
    }
  }

  private void apply(List<Edit> round) {
    if (!round.isEmpty()) {
      edits = edits.then(round);
      current = current.withText(edits.text());
    }
  }

  /**
   * Edits make new elements of all records, so one is known by its place among those of its level.
   */
  private int placeOf(ModsRecord record) {
    return recordsOf(original, record.level()).indexOf(record);
  }

  private ModsRecord record(Level level, int place) {
    return recordsOf(current, level).get(place);
  }

  private static List<ModsRecord> recordsOf(Analysis analysis, Level level) {
    return analysis.document().records().stream()
        .filter(record -> record.level().equals(level))
        .toList();
  }
}
