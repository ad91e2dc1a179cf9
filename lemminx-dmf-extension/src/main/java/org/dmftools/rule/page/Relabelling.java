package org.dmftools.rule.page;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PageText;
import org.dmftools.check.Fix;
import org.dmftools.document.Page;
import org.dmftools.edit.Edit;
import org.dmftools.edit.PageEdits;
import org.jspecify.annotations.Nullable;

/** New labels for a page, and for those after it that have to change with it. */
record Relabelling(PageEdits edits, List<Page> pages, List<String> labels) {
  static Relabelling of(PageEdits edits, Page page, String label) {
    return new Relabelling(edits, List.of(page), List.of(label));
  }

  /** Null if no label can be derived. */
  static @Nullable Relabelling mending(PageEdits edits, BookLabels.Fault fault) {
    String suggestion = fault.problem().suggestion();
    return suggestion == null
        ? null
        : new Relabelling(
            edits,
            fault.pages(),
            Stream.concat(Stream.of(suggestion), fault.problem().following().stream()).toList());
  }

  /** Tells a person what to write. */
  static Message expectation(@Nullable String label) {
    return label == null ? PageText.expectedUnknown() : PageText.expectedLabel(label);
  }

  String first() {
    return labels.get(0);
  }

  /** Changes every copy of the labels. A change of several pages always takes a person's look. */
  Fix fix(boolean certain) {
    int count = labels.size();
    return count == 1
        ? new Fix(PageText.fixLabel(first()), certain, this::apply)
        : Fix.manual(PageText.fixLabels(first(), labels.get(count - 1), count), this::apply);
  }

  private List<Edit> apply() {
    return IntStream.range(0, labels.size())
        .mapToObj(i -> edits.setLabel(pages.get(i), labels.get(i)))
        .flatMap(List::stream)
        .toList();
  }
}
