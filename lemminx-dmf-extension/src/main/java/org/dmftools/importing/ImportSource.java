package org.dmftools.importing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.dmftools.build.catalogue.Filled;
import org.dmftools.build.catalogue.Keeping;
import org.dmftools.build.catalogue.MarcMapping;
import org.dmftools.catalog.ImportText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PlainText;
import org.dmftools.document.CataloguingRules;
import org.dmftools.marc.MarcField;
import org.dmftools.marc.MarcPiece;
import org.dmftools.marc.MarcPlace;
import org.dmftools.marc.MarcRecord;
import org.dmftools.standard.Level;
import org.dmftools.standard.RecordKind;

/** One MARC record under one mapping. It remembers what went into the records that it wrote. */
final class ImportSource {
  private static final int LONGEST_LINE = 200;

  private final MarcMapping mapping;
  private final MarcRecord whole;
  private final MarcRecord record;
  private final List<Message> notes;
  private final Set<MarcPiece> used = new HashSet<>();

  /**
   * Of the libraries that the record lists, only the one that holds the scanned copy counts.
   *
   * @param holder its sigla; empty when it is not known
   * @param archivist a library that is likely to be that one, or empty
   */
  ImportSource(
      MarcMapping mapping,
      MarcRecord whole,
      List<Message> ofFile,
      String holder,
      String archivist) {
    this.mapping = mapping;
    this.whole = whole;
    notes = new ArrayList<>(ofFile);
    if (!whole.statesLeader()) {
      notes.add(ImportText.noLeader());
    }
    if (whole.hasSqueezedCodes()) {
      notes.add(ImportText.squeezed());
    }
    notes.addAll(mapping.remarksOn(whole));
    MarcPlace holding = mapping.holding();
    char code = holding.codes().charAt(0);
    List<String> libraries =
        whole.fields().stream()
            .filter(holding::isIn)
            .map(field -> field.valueOf(code))
            .distinct()
            .toList();
    String library =
        !holder.isEmpty() ? holder : libraries.size() == 1 ? libraries.get(0) : archivist;
    record =
        new MarcRecord(
            whole.fields().stream()
                .filter(field -> !holding.isIn(field) || field.valueOf(code).equals(library))
                .toList(),
            whole.statesLeader());
    if (holder.isEmpty() && !libraries.isEmpty()) {
      notes.add(
          libraries.contains(library)
              ? ImportText.holding(library)
              : ImportText.severalHoldings(libraries.size()));
    }
  }

  CataloguingRules rules() {
    return mapping.rulesOf(record);
  }

  Optional<RecordKind> sharedKind() {
    return mapping.sharedKindOf(record);
  }

  RecordKind ownerKind(Collection<Level> described) {
    return mapping.ownerKindOf(record, described);
  }

  Keeping keeping(boolean inSet) {
    return mapping.keeping(inSet);
  }

  Filled write(RecordKind kind, boolean inSet) {
    Filled written = mapping.write(record, kind, inSet);
    // A fixed field counts as used when any of its positions is.
    written
        .pieces()
        .forEach(piece -> used.add(new MarcPiece(piece.field(), piece.subfield(), -1, -1)));
    return written;
  }

  List<Message> notes() {
    return List.copyOf(notes);
  }

  /** A line for each tag and set of subfields, such as {@code 650 $7 ph114585 | $7 ph119543}. */
  List<String> leftOut() {
    MarcPlace anything = new MarcPlace("", ' ', -1, -1, "");
    Map<List<String>, Set<String>> lines = new LinkedHashMap<>();
    for (MarcField field : whole.fields().subList(1, whole.fields().size())) {
      List<MarcPiece> rest =
          anything.piecesOf(field).stream().filter(piece -> !used.contains(piece)).toList();
      if (!rest.isEmpty()) {
        String codes =
            rest.stream()
                .map(piece -> String.valueOf(piece.code()))
                .distinct()
                .collect(Collectors.joining());
        lines
            .computeIfAbsent(List.of(field.tag(), codes), unused -> new LinkedHashSet<>())
            .add(rest.stream().map(ImportSource::shown).collect(Collectors.joining(" ")));
      }
    }
    return lines.entrySet().stream()
        .map(
            line ->
                PlainText.of(
                    line.getKey().get(0) + " " + String.join(" | ", line.getValue()), LONGEST_LINE))
        .toList();
  }

  private static String shown(MarcPiece piece) {
    return piece.subfield() < 0 ? piece.text().strip() : "$" + piece.code() + " " + piece.text();
  }
}
