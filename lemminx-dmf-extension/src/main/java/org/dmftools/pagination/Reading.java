package org.dmftools.pagination;

import java.util.ArrayList;
import java.util.List;
import org.dmftools.pagination.LabelProblem.Kind;

/** One way to understand a label's text, and the faults of form that the text then has. */
record Reading(Label label, List<Kind> faults) {

  Reading withFaults(List<Kind> more) {
    if (more.isEmpty()) {
      return this;
    }
    List<Kind> all = new ArrayList<>(faults);
    all.addAll(more);
    return new Reading(label, all.stream().distinct().sorted().toList());
  }

  /** Lower for the likelier reading: few faults, then a counted page, then a plain number. */
  int doubt() {
    int doubt = 10 * faults.size();
    for (NamedPage page : label.pages()) {
      doubt += page.letters().length() * 2 + (page.side() == NamedPage.Side.NONE ? 0 : 1);
    }
    return doubt;
  }
}
