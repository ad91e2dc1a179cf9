package org.dmftools.check;

import java.util.ArrayList;
import java.util.List;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.XmlSyntaxText;
import org.dmftools.xml.Span;

/** Puts all that notes say into words, so that two runs of a check can be compared. */
public final class Notes {
  private Notes() {}

  public static List<String> describe(List<Note<?>> notes, Analysis analysis) {
    List<String> all = new ArrayList<>();
    for (Note<?> note : notes) {
      all.add(placesOf(note.yieldsTo(prior -> true)));
      if (note instanceof Remainder remainder) {
        remainder.notes(prior -> !all.add(prior.places().toString()));
      } else if (note instanceof Advice advice) {
        for (Span span : advice.target().places()) {
          Draft advised = new Draft(span, XmlSyntaxText.empty());
          advice.applyTo(List.of(advised));
          all.add(describe(advised, analysis));
        }
      } else {
        all.add(describe((Draft) note, analysis));
      }
    }
    return all;
  }

  public static String describe(Finding finding) {
    return List.of(
            finding.code(),
            finding.span(),
            finding.severity(),
            finding.message().in(Language.EN),
            finding.clause(),
            finding.validator(),
            finding.fixes().stream()
                .map(fix -> fix.safe() + fix.title().in(Language.EN) + fix.alsoAt())
                .toList())
        .toString();
  }

  private static String describe(Draft draft, Analysis analysis) {
    return draft.finish(analysis).map(Notes::describe).orElse("")
        + placesOf(draft.confirmed())
        + placesOf(draft.overruled())
        + placesOf(draft.replaced());
  }

  private static String placesOf(List<Prior> priors) {
    return priors.stream().map(Prior::places).toList().toString();
  }
}
