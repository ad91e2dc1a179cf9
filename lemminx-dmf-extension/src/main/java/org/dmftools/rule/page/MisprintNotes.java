package org.dmftools.rule.page;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.crosswalk.InStep;
import org.dmftools.crosswalk.Words;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.pagination.PaginationPolicy;
import org.dmftools.xml.XmlElement;

/** The notes that go with a label such as {@code 55 [58]}, and with nothing else (PPM 1.1.2). */
public final class MisprintNotes {
  /** Loose, so that a malformed label of this kind still counts. */
  private static final Pattern LABEL = Pattern.compile("[\\p{L}\\d][\\s\\h]*[\\[(]");

  private static final String WORDING = Words.key(PaginationPolicy.Note.MISPRINT.text());

  private MisprintNotes() {}

  /** Whether any of the labels gives both a printed and a derived number. */
  public static boolean areNeededBy(Stream<String> labels) {
    return labels.anyMatch(label -> LABEL.matcher(label).find());
  }

  static List<XmlElement> in(Analysis analysis) {
    return analysis.document().records().stream()
        .filter(record -> record.level().holdsPages())
        .flatMap(record -> record.mods().all("physicalDescription", "note").stream())
        .filter(note -> entriesOf(note).anyMatch(MisprintNotes::isWording))
        .toList();
  }

  /** Takes the wording out of the notes, and leaves the other defects that they list. */
  public static List<Edit> withdraw(Analysis analysis) {
    List<Edit> edits = new ArrayList<>();
    for (XmlElement note : in(analysis)) {
      String rest =
          entriesOf(note).filter(entry -> !isWording(entry)).collect(Collectors.joining("; "));
      if (rest.isEmpty()) {
        XmlElement description = Objects.requireNonNull(note.parent());
        edits.add(Edits.remove(description.children().size() == 1 ? description : note));
        edits.addAll(InStep.removed(analysis, note));
      } else {
        edits.add(Edits.setValue(note, rest));
        edits.addAll(InStep.changed(analysis, note, rest));
      }
    }
    return edits;
  }

  /** When the last label such as {@code 55 [58]} goes, the note on it goes too. */
  public static List<Edit> following(
      Analysis analysis, List<String> oldLabels, List<String> newLabels) {
    return areNeededBy(oldLabels.stream()) && !areNeededBy(newLabels.stream())
        ? withdraw(analysis)
        : List.of();
  }

  private static Stream<String> entriesOf(XmlElement note) {
    return Splitter.on(';').trimResults().omitEmptyStrings().splitToStream(note.value());
  }

  private static boolean isWording(String entry) {
    return Words.key(entry).equals(WORDING);
  }
}
