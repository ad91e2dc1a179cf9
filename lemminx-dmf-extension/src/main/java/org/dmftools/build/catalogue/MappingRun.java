package org.dmftools.build.catalogue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmftools.build.catalogue.MappingRule.Option;
import org.dmftools.build.catalogue.MappingRule.Step;
import org.dmftools.marc.Isbd;
import org.dmftools.marc.MarcPiece;
import org.dmftools.marc.MarcRecord;
import org.dmftools.standard.Row;
import org.jspecify.annotations.Nullable;

/** Applies the rules of the mapping to one MARC record, for one table. */
final class MappingRun {
  /** Stands for the one value that the row allows. */
  private static final String OF_ROW = "{row}";

  private final Isbd isbd;
  private final Map<String, String> variables;

  /** {@code variables} are the values that no record holds, by their names in braces. */
  MappingRun(MarcRecord record, Map<String, String> variables) {
    isbd = new Isbd(record);
    this.variables = variables;
  }

  /** What the rules write into an element, with nothing said twice. */
  List<Filled> content(List<MappingRule> rules, RowGate parent, MarcScope scope) {
    List<Filled> written = new ArrayList<>();
    Map<List<Object>, Integer> indexes = new HashMap<>();
    for (MappingRule rule : rules) {
      for (Filled filled : apply(rule, parent, scope)) {
        // An attribute occurs once, whatever its values.
        List<Object> key = filled.isAttribute() ? List.of(filled.name()) : filled.content();
        int earlier =
            rule.options().contains(Option.UNLESS_SAID)
                ? IntStream.range(0, written.size())
                    .filter(i -> written.get(i).saysAllOf(filled))
                    .findFirst()
                    .orElse(-1)
                : indexes.getOrDefault(key, -1);
        if (earlier < 0) {
          indexes.put(key, written.size());
          written.add(filled);
        } else if (written.get(earlier).saysAllOf(filled)) {
          written.set(earlier, written.get(earlier).standingFor(filled));
        }
      }
    }
    return written;
  }

  private List<Filled> apply(MappingRule rule, RowGate parent, MarcScope outer) {
    return (rule.each().isEmpty() ? List.of(outer) : outer.each(rule.each()))
        .stream()
            .filter(rule.condition()::holdsIn)
            .flatMap(scope -> write(rule, rule.path(), parent, scope).stream())
            .toList();
  }

  private List<Filled> write(MappingRule rule, List<Step> path, RowGate parent, MarcScope scope) {
    if (path.isEmpty()) {
      return inner(rule, parent, scope);
    }
    Step step = path.get(0);
    RowGate gate = parent.below(step).orElse(null);
    if (gate == null) {
      return List.of();
    }
    if (path.size() > 1) {
      return write(rule, path.subList(1, path.size()), gate, scope).stream()
          .map(child -> filled(step, "", List.of(child), List.of(), List.of()))
          .toList();
    }
    List<Filled> children = inner(rule, gate, scope);
    List<MarcPiece> implied =
        rule.implied().isEmpty()
            ? List.of()
            : scope.piecesByField(rule.implied()).stream().flatMap(List::stream).toList();
    String fixed = rule.value();
    if (fixed != null) {
      String text =
          fixed.equals(OF_ROW) ? valueOf(gate.row()) : variables.getOrDefault(fixed, fixed);
      return text.isEmpty() ? List.of() : List.of(filled(step, text, children, List.of(), implied));
    }
    if (rule.from().isEmpty()) {
      boolean wanted =
          rule.options().contains(Option.ALWAYS)
              || children.stream().anyMatch(Filled::hasSourcedText);
      boolean lacking = rule.options().contains(Option.COMPLETE) && !gate.isContentWith(children);
      return wanted && !lacking
          ? List.of(filled(step, "", children, List.of(), implied))
          : List.of();
    }
    List<Filled> values = new ArrayList<>();
    for (List<MarcPiece> pieces : sources(rule, gate, scope)) {
      for (String text :
          rule.valuesIn(rule.form().of(pieces, Objects.toString(rule.joint(), ""), isbd))) {
        values.add(filled(step, text, children, pieces, implied));
      }
    }
    if (values.size() > 1 && rule.options().contains(Option.LAST)) {
      return List.of(values.get(values.size() - 1));
    }
    return values.size() > 1 && rule.options().contains(Option.FIRST)
        ? List.of(values.get(0))
        : values;
  }

  private List<Filled> inner(MappingRule rule, RowGate gate, MarcScope scope) {
    if (rule.alternatives()) {
      return rule.rules().stream()
          .map(each -> content(List.of(each), gate, scope))
          .filter(written -> !written.isEmpty())
          .findFirst()
          .orElse(List.of());
    }
    List<Filled> written = content(rule.rules(), gate, scope);
    return rule.options().contains(Option.FIELD_ORDER)
        ? written.stream().sorted(Comparator.comparingInt(Filled::position)).toList()
        : written;
  }

  /** The pieces of each value, as far as the row names them. */
  private static List<List<MarcPiece>> sources(MappingRule rule, RowGate gate, MarcScope scope) {
    return scope.piecesByField(rule.from()).stream()
        .map(pieces -> pieces.stream().filter(gate::admits).toList())
        .filter(pieces -> !pieces.isEmpty())
        .flatMap(pieces -> rule.joint() == null ? pieces.stream().map(List::of) : Stream.of(pieces))
        .toList();
  }

  private static String valueOf(@Nullable Row row) {
    return row == null ? "" : Objects.toString(row.fixedValue(), "");
  }

  private static Filled filled(
      Step step,
      String text,
      List<Filled> children,
      List<MarcPiece> sources,
      List<MarcPiece> implied) {
    Stream<Filled> attributes =
        step.attributes().entrySet().stream()
            .map(pair -> Filled.attribute(pair.getKey(), pair.getValue()));
    return new Filled(
        step.name(), text, Stream.concat(attributes, children.stream()).toList(), sources, implied);
  }
}
