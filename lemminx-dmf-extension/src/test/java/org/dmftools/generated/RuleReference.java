package org.dmftools.generated;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.Citation;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.Rule;
import org.dmftools.document.CataloguingRules;
import org.dmftools.standard.Families;
import org.dmftools.standard.RecordKind;
import org.dmftools.standard.Row;

/** The reference pages in docs/. */
final class RuleReference {
  private RuleReference() {}

  static String rules() {
    StringBuilder page =
        new StringBuilder(
            """
        # Rule reference

        Generated from `rules/`. Each code links to its faulty and right [example](rule-data.md#examples) on the reference page, which is in [English](rules.en.html) and [Czech](rules.cs.html); `dmf explain RULE` prints the same. The severity is the highest that a rule has under DMF 2.1: a finding ranks lower where its clause is less firm, and names the exact clause.
        """);
    Map<String, List<Rule>> families =
        Catalog.rules().stream()
            .collect(
                Collectors.groupingBy(
                    rule -> rule.code().substring(0, rule.code().indexOf('.')),
                    LinkedHashMap::new,
                    Collectors.toList()));
    families.forEach(
        (family, rules) -> {
          page.append("\n## ")
              .append(family)
              .append("\n\n| Rule | Severity | Clause | Meaning |\n|---|---|---|---|\n");
          rules.forEach(
              rule ->
                  page.append(
                      row(
                          List.of(
                              "[`" + rule.code() + "`](rules.en.html#" + rule.code() + ")",
                              rule.severity().id(),
                              Citation.of(Families.primary().clause(rule)),
                              "**" + text(rule.title()) + ".** " + text(rule.about())))));
        });
    return page.toString();
  }

  static String obligations() {
    List<RecordKind> kinds = Families.primary().levels().kinds();
    Map<String, Map<RecordKind, Map<CataloguingRules, String>>> uses = new TreeMap<>();
    for (RecordKind kind : kinds) {
      for (CataloguingRules rules : CataloguingRules.values()) {
        collect(
            Families.primary().at("2.1").table(kind.table(), rules.id()).root(),
            "",
            (path, use) ->
                uses.computeIfAbsent(path, unused -> new HashMap<>())
                    .computeIfAbsent(kind, unused -> new EnumMap<>(CataloguingRules.class))
                    .put(rules, use));
      }
    }
    StringBuilder page =
        new StringBuilder(
            """
        # MODS obligations in DMF 2.1

        Generated from `rules/`. A cell with two codes reads AACR2/RDA. An obligation holds only where the parent is present; one in brackets applies to some books only, or is met by a more exact row, so its absence is not reported. X must not occur. Below a [selector](rule-data.md#selectors), only what differs from the plain element is listed.

        """);
    page.append(
        row(
            Stream.concat(Stream.of("Path"), kinds.stream().map(kind -> text(kind.label())))
                .toList()));
    page.append("|---".repeat(kinds.size() + 1)).append("|\n");
    uses.forEach(
        (path, byKind) ->
            page.append(
                row(
                    Stream.concat(
                            Stream.of("`" + path + "`"),
                            kinds.stream().map(kind -> cell(byKind.getOrDefault(kind, Map.of()))))
                        .toList())));
    return page.toString();
  }

  private static void collect(Row parent, String prefix, BiConsumer<String, String> into) {
    for (Row row :
        Stream.concat(parent.attributes().stream(), parent.children().stream()).toList()) {
      into.accept(
          prefix + row.step(), row.isSituational() ? "(" + row.use() + ")" : row.use().name());
      if (row.borrowsContent()) {
        continue;
      }
      Map<String, String> inherited = new HashMap<>();
      parent.children(row.name()).stream()
          .filter(plain -> row.selector() != null && plain.selector() == null)
          .forEach(plain -> collect(plain, "", inherited::put));
      collect(
          row,
          "",
          (path, use) -> {
            if (!use.equals(inherited.get(path))) {
              into.accept(prefix + row.step() + "/" + path, use);
            }
          });
    }
  }

  private static String cell(Map<CataloguingRules, String> byRules) {
    String aacr = byRules.getOrDefault(CataloguingRules.AACR, "–");
    String rda = byRules.getOrDefault(CataloguingRules.RDA, "–");
    return byRules.isEmpty() ? "" : aacr.equals(rda) ? aacr : aacr + "/" + rda;
  }

  private static String text(Message message) {
    return message.in(Language.EN).replace("<", "\\<").replace("*", "\\*");
  }

  private static String row(List<String> cells) {
    return cells.stream()
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
