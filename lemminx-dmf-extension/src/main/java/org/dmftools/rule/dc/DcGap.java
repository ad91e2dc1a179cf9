package org.dmftools.rule.dc;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.DcText;
import org.dmftools.catalog.Message;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.crosswalk.DcValue;
import org.dmftools.edit.Edit;
import org.dmftools.standard.Obligation;

/** Values of MODS that a record's Dublin Core lacks, and that one finding tells of. */
record DcGap(Compared compared, List<DcValue> values) {
  /** A gap for each kind of the missing values that is mandatory, and wholly absent. */
  static Stream<DcGap> unserved(Compared compared, List<DcValue> missing) {
    return byKind(missing)
        .filter(leavesRowUnserved(compared))
        .map(values -> new DcGap(compared, values));
  }

  /** One gap for those of the other missing values that have one of the obligations. */
  static DcGap lesser(Compared compared, List<DcValue> missing, Set<Obligation> uses) {
    return new DcGap(
        compared,
        byKind(missing)
            .filter(leavesRowUnserved(compared).negate())
            .flatMap(List::stream)
            .filter(value -> uses.contains(value.row().use()))
            .toList());
  }

  private static Stream<List<DcValue>> byKind(List<DcValue> values) {
    return values.stream()
        .collect(Collectors.groupingBy(DcGap::kindOf, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream();
  }

  private static Predicate<List<DcValue>> leavesRowUnserved(Compared compared) {
    Set<DcValue> absent = new HashSet<>(compared.comparison().missing());
    Set<String> served =
        compared.comparison().values().stream()
            .filter(value -> !absent.contains(value))
            .map(DcGap::kindOf)
            .collect(Collectors.toSet());
    return ofOneKind ->
        !served.contains(kindOf(ofOneKind.get(0)))
            && ofOneKind.stream().anyMatch(value -> value.row().isRequired());
  }

  /** Values of one kind serve one row of the DMF, such as the text and the code of a date. */
  static String kindOf(DcValue value) {
    return value.isModel()
        ? "model"
        : value.name() + " " + value.source().name() + " " + value.identifierType();
  }

  DcValue first() {
    return values.get(0);
  }

  /** Whether the DMF asks for this very value, not just for an element of its name. */
  static boolean isNamedByStandard(DcValue value) {
    return value.isModel() || value.isIdentifier();
  }

  /** Reports the gap by its first value. */
  @CanIgnoreReturnValue
  Draft reportAlone(CheckContext context, Complaint complaint) {
    return report(context, complaint, DcText.fixAdd(first().name(), first().text()))
        .under(first().row());
  }

  /** Reports the gap by a list of its values, if it has any. */
  void reportListed(CheckContext context, Function<List<Message>, Complaint> complaint) {
    if (!values.isEmpty()) {
      List<Message> listed =
          values.stream().map(value -> DcText.value(value.name(), value.text())).toList();
      report(context, complaint.apply(listed), DcText.fixAddAll());
    }
  }

  /** Reports the same gap of many pages on the first of them, with one fix for all. */
  static void reportTogether(CheckContext context, List<DcGap> gaps, Complaint complaint) {
    DcGap gap = gaps.get(0);
    context
        .report(gap.compared().dc().nameSpan(), complaint)
        .under(gap.first().row())
        .fix(
            Fix.safe(
                DcText.fixAddToPages(gap.first().name(), gaps.size()),
                () -> gaps.stream().flatMap(each -> each.edits().stream()).toList()))
        .fix(gap.compared().refresh());
  }

  @CanIgnoreReturnValue
  private Draft report(CheckContext context, Complaint complaint, Message fixTitle) {
    // Two fixes that each open a self-closed record could not be applied together.
    boolean safe =
        !compared.dc().children().isEmpty()
            && values.stream()
                .allMatch(
                    value ->
                        value.row().isRequired() && !compared.comparison().hasUnexplained(value));
    return context
        .report(compared.dc().nameSpan(), complaint)
        .fix(new Fix(fixTitle, safe, this::edits))
        .fix(compared.refresh());
  }

  private List<Edit> edits() {
    return compared.comparison().add(values);
  }
}
