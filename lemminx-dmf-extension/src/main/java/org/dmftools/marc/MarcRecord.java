package org.dmftools.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.PlainText;

/**
 * A MARC 21 record. Its first field is the leader.
 *
 * @param statesLeader false when the source had no leader, so that it was inferred
 */
public record MarcRecord(List<MarcField> fields, boolean statesLeader) {
  static MarcRecord of(List<MarcField> read) {
    Optional<MarcField> stated =
        read.stream()
            .filter(field -> field.tag().equals(MarcField.LEADER) && !field.value().isBlank())
            .findFirst();
    List<MarcField> fields = new ArrayList<>();
    fields.add(stated.orElseGet(() -> FixedFields.leaderFor(read)));
    read.stream()
        .filter(field -> !field.tag().equals(MarcField.LEADER) && !field.tag().equals("FMT"))
        .filter(field -> !field.value().isBlank() || !field.subfields().isEmpty())
        .forEach(fields::add);
    return new MarcRecord(List.copyOf(fields), stated.isPresent());
  }

  public List<MarcField> fields(String tag) {
    return fields.stream().filter(field -> field.tag().equals(tag)).toList();
  }

  /** Whether field 008 came with its blanks run together, so that most of its codes are lost. */
  public boolean hasSqueezedCodes() {
    return fields("008").stream().anyMatch(field -> FixedFields.wasSqueezed(field.value()));
  }

  /** "Title / author, year", by which a person tells it from the other records of a file. */
  public String caption() {
    String title =
        Stream.of(first('a', "245"), first('n', "245"), first('p', "245"))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(". "));
    String author = first('a', "100", "110", "111");
    String year = first('c', "260", "264");
    return PlainText.of(
        (title.isEmpty() ? "?" : title)
            + (author.isEmpty() ? "" : " / " + author)
            + (year.isEmpty() ? "" : ", " + year),
        300);
  }

  private String first(char code, String... tags) {
    Isbd isbd = new Isbd(this);
    for (MarcField field : fields) {
      for (int i = 0; List.of(tags).contains(field.tag()) && i < field.subfields().size(); i++) {
        if (field.subfields().get(i).code() == code) {
          return MarcCharacters.unmarked(isbd.bare(field, List.of(i), ""));
        }
      }
    }
    return "";
  }
}
