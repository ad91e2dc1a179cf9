package org.dmftools.assembly;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.build.NewMets;
import org.dmftools.build.NewRecord;
import org.dmftools.build.NumberedRecords;
import org.dmftools.build.Template;
import org.dmftools.build.Unknowns;
import org.dmftools.catalog.AssemblyText;
import org.dmftools.catalog.ImportText;
import org.dmftools.catalog.Message;
import org.dmftools.document.CataloguingRules;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.ModsRecord;
import org.dmftools.importing.ImportedMods;
import org.dmftools.importing.MarcImport;
import org.dmftools.importing.TitleAndYear;
import org.dmftools.standard.RecordKind;
import org.dmftools.standard.Standard;
import org.dmftools.workshop.Workshop;
import org.dmftools.workshop.WorkshopField;
import org.jspecify.annotations.Nullable;

/**
 * The records of a new book, and what a person should know about them.
 *
 * @param book the template of the record that owns the pages, which fills in the header
 * @param records the shared ones first, and that of the owner of the pages last
 */
record BookDescription(Template book, String label, List<NewRecord> records, List<Message> notes) {
  /**
   * Without a catalogue record, what only a person knows is left empty for the checks to report.
   */
  static BookDescription blank(Standard standard, Workshop workshop, @Nullable UrnNbn urnNbn) {
    Template book =
        template(
                standard, standard.levels().pageOwner().plainKind(), CataloguingRules.RDA, workshop)
            .with(Map.of(UrnNbn.TYPE, urnNbn == null ? "" : urnNbn.value()));
    return new BookDescription(
        book, "", List.of(NewRecord.of(book, 1)), List.of(AssemblyText.noteNoRecord()));
  }

  static BookDescription of(
      MarcImport marc, Standard standard, Workshop workshop, @Nullable UrnNbn urnNbn) {
    ImportedMods mods = marc.describe(standard, workshop.get(WorkshopField.ARCHIVIST));
    DmfDocument document = DmfDocument.parse(mods.text(), null);
    if (urnNbn != null) {
      document = UrnNbnEdits.inMods(document, urnNbn);
    }

    // A volume of a set may have neither a title nor a year of its own.
    List<TitleAndYear> titles =
        Lists.reverse(document.records()).stream().map(TitleAndYear::of).toList();
    String label =
        titles.stream()
            .filter(each -> !each.title().isEmpty())
            .findFirst()
            .map(TitleAndYear::both)
            .orElse("");
    Template book = template(standard, mods.kind(), mods.rules(), workshop);
    return new BookDescription(
        book,
        label,
        document.records().stream().map(record -> NewRecord.copyOf(record, standard)).toList(),
        notesOn(mods));
  }

  /** The first issue of a title that a catalogue describes. */
  static BookDescription ofIssue(
      MarcImport marc,
      IssuePlan plan,
      Standard standard,
      Workshop workshop,
      @Nullable UrnNbn urnNbn) {
    ImportedMods mods = marc.describe(standard, workshop.get(WorkshopField.ARCHIVIST));
    ModsRecord title = DmfDocument.parse(mods.text(), null).records().get(0);
    BookDescription issue = ofIssue(title, null, plan, standard, workshop, urnNbn);
    return new BookDescription(
        issue.book,
        issue.label,
        issue.records,
        Stream.concat(notesOn(mods).stream(), issue.notes.stream()).toList());
  }

  /** An issue of that title, which follows {@code previous} if there is one. */
  static BookDescription ofIssue(
      ModsRecord title,
      @Nullable PreviousIssue previous,
      IssuePlan plan,
      Standard standard,
      Workshop workshop,
      @Nullable UrnNbn urnNbn) {
    NumberedRecords numbered = new NumberedRecords(standard, title.rules());
    RecordKind volumeKind =
        standard.levels().spine().stream()
            .filter(level -> level.isShared() && level.isNumbered())
            .findFirst()
            .orElseThrow()
            .plainKind();
    NewRecord volume =
        previous == null || plan.beginsVolume()
            ? numbered.volume(volumeKind, plan.volume(), plan.year())
            : NewRecord.takenOver(previous.volume().record(), standard)
                .labelled(
                    previous.volume().number().isEmpty()
                        ? previous.volume().date()
                        : previous.volume().number());
    NewRecord issue =
        numbered.issue(
            title, plan.number(), plan.date(), plan.type(), urnNbn == null ? "" : urnNbn.value());
    return new BookDescription(
        template(standard, standard.levels().pageOwner().plainKind(), title.rules(), workshop),
        Stream.of(issue.title(), plan.number(), plan.date())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", ")),
        List.of(NewRecord.takenOver(title, standard), volume, issue),
        plan.notes());
  }

  private static List<Message> notesOn(ImportedMods mods) {
    List<Message> notes = new ArrayList<>(mods.notes());
    notes.removeAll(List.of(ImportText.identifiers(), ImportText.serialUuid()));
    if (!mods.leftOut().isEmpty()) {
      notes.add(
          AssemblyText.noteUnusedFields(
              mods.leftOut().stream()
                  .map(line -> line.substring(0, line.indexOf(' ')))
                  .distinct()
                  .toList()));
    }
    return notes;
  }

  private static Template template(
      Standard standard, RecordKind kind, CataloguingRules rules, Workshop workshop) {
    return Template.of(standard, kind, rules, Unknowns.LEFT_EMPTY)
        .with(
            Map.of(
                "creator",
                workshop.get(WorkshopField.CREATOR),
                "sigla",
                workshop.get(WorkshopField.ARCHIVIST)));
  }

  NewMets mets(List<NewMets.Scan> scans) {
    return new NewMets(book, label, records, scans);
  }
}
