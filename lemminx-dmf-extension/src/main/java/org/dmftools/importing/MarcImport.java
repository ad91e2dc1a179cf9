package org.dmftools.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dmftools.analysis.Analysis;
import org.dmftools.build.catalogue.CataloguedRecords;
import org.dmftools.build.catalogue.Filled;
import org.dmftools.build.catalogue.MarcMapping;
import org.dmftools.catalog.ImportText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.marc.MarcFile;
import org.dmftools.marc.MarcRecord;
import org.dmftools.serial.Issue;
import org.dmftools.standard.Family;
import org.dmftools.standard.RecordKind;
import org.dmftools.standard.Standard;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The import of one MARC record: as MODS of its own, or into the records of a document. */
public final class MarcImport {
  /** Far more than any description has, and few enough to be compared in an instant. */
  static final int MOST_SUBFIELDS = 10_000;

  private final MarcFile file;
  private final MarcRecord record;

  /**
   * Chooses a record by its number from 1, which a file of one record does not need.
   *
   * @throws RefusalException when there is no such record, or a choice is needed
   */
  public MarcImport(MarcFile file, @Nullable Integer number) {
    this.file = file;
    record = file.record(number);
  }

  /** The family that describes such a work. */
  public Family family() {
    return MarcMapping.familyOf(record);
  }

  /**
   * The record as MODS.
   *
   * @throws RefusalException when the standard does not describe such a work
   */
  public ImportedMods describe(Standard standard) {
    return describe(standard, "");
  }

  /** The same for a library's own copy, where the record lists those of several. */
  public ImportedMods describe(Standard standard, String archivist) {
    ImportSource source = source(standard, "", archivist);
    Optional<RecordKind> shared = source.sharedKind();
    if (standard.levels().pageOwner().isNumbered()) {
      return describeTitle(source, shared.orElseThrow());
    }
    RecordKind kind = source.ownerKind(shared.stream().map(RecordKind::level).toList());
    List<Filled> records = new ArrayList<>();
    shared.ifPresent(whole -> records.add(source.write(whole, true)));
    records.add(source.write(kind, shared.isPresent()));
    List<Message> notes = new ArrayList<>(source.notes());
    shared.ifPresent(whole -> notes.addAll(List.of(ImportText.set(), ImportText.sharedUuid())));
    notes.add(ImportText.identifiers());
    return new ImportedMods(
        CataloguedRecords.file(records),
        kind,
        shared.orElse(null),
        source.rules(),
        source.leftOut(),
        List.copyOf(notes));
  }

  /** A catalogue knows a serial as a whole, and none of its volumes and issues. */
  private static ImportedMods describeTitle(ImportSource source, RecordKind title) {
    String text = CataloguedRecords.file(List.of(source.write(title, false)));
    List<Message> notes = new ArrayList<>(source.notes());
    notes.add(ImportText.serialUuid());
    return new ImportedMods(
        text, title, null, source.rules(), source.leftOut(), List.copyOf(notes));
  }

  /**
   * Fills or refreshes a record of a main METS or a stand-alone MODS, with its Dublin Core.
   *
   * @param offset a place in the record; without it, or in a record that no catalogue describes,
   *     the record that owns the pages is meant. In a serial it is always the title's.
   * @throws RefusalException as {@link #describe} does, and for a document that cannot take it
   */
  public ImportedEdits into(Analysis analysis, @Nullable Integer offset) {
    DmfDocument document = analysis.document();
    if (document.tree().syntaxFault().isPresent() || document.tree().excess() != null) {
      throw new RefusalException(ImportText.malformed());
    }
    if (document.mainMets() == null && document.kind() != DocumentKind.MODS) {
      throw new RefusalException(ImportText.wrongDocument());
    }
    if (document.family().levels().pageOwner().isNumbered()) {
      String holder =
          Issue.sharedIn(document, false)
              .map(title -> title.mods().valueAt("location", "physicalLocation"))
              .orElse("");
      return new DocumentImport(
              analysis, source(analysis.standard(), holder, archivistOf(document)))
          .intoTitle();
    }
    XmlElement element = offset == null ? null : document.tree().elementAt(offset);
    ModsRecord chosen =
        Optional.ofNullable(element == null ? null : document.recordAround(element))
            .filter(at -> at.level().isCatalogued())
            .or(document::pageOwner)
            .or(
                () ->
                    document.records().stream()
                        .filter(any -> document.mainMets() == null && any.level().isCatalogued())
                        .findFirst())
            .orElse(null);
    String holder = chosen == null ? "" : chosen.mods().valueAt("location", "physicalLocation");
    return new DocumentImport(analysis, source(analysis.standard(), holder, archivistOf(document)))
        .into(chosen);
  }

  private ImportSource source(Standard standard, String holder, String archivist) {
    MarcMapping mapping = new MarcMapping(standard);
    mapping.requireDescribable(record);
    if (record.fields().stream().mapToInt(field -> Math.max(1, field.subfields().size())).sum()
        > MOST_SUBFIELDS) {
      throw new RefusalException(ImportText.tooLong(MOST_SUBFIELDS));
    }
    return new ImportSource(mapping, record, file.notes(), holder, archivist);
  }

  private static String archivistOf(DmfDocument document) {
    Mets mets = document.mainMets();
    return mets == null
        ? ""
        : mets.root().all("metsHdr", "agent").stream()
            .filter(agent -> agent.get("ROLE").equals("ARCHIVIST"))
            .map(agent -> agent.valueAt("name"))
            .findFirst()
            .orElse("");
  }
}
