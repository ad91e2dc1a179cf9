package org.dmftools.build.catalogue;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.dmftools.catalog.DataNode;
import org.dmftools.document.CataloguingRules;
import org.dmftools.marc.MarcField;
import org.dmftools.marc.MarcPiece;
import org.dmftools.marc.MarcPlace;

/** The {@code if} of a rule: tests that must all hold. See docs/rule-data.md. */
final class MarcCondition {
  static final String SET = "set";
  static final String SHARED = "shared";
  static final String ANNEX = "annex";
  static final String DIVIDED = "divided";

  static final String SINCE = "since ";
  private static final String SEVERAL = "several ";
  private static final Set<String> FLAGS =
      Set.of(CataloguingRules.AACR.id(), CataloguingRules.RDA.id(), SET, SHARED, ANNEX, DIVIDED);

  private final List<Predicate<MarcScope>> tests;

  /** Reads the {@code if} of an object; without one, the condition always holds. */
  MarcCondition(DataNode owner) {
    tests = owner.items("if").stream().map(MarcCondition::alternatives).toList();
  }

  boolean holdsIn(MarcScope scope) {
    return tests.stream().allMatch(test -> test.test(scope));
  }

  private static Predicate<MarcScope> alternatives(DataNode node) {
    return Splitter.on(" or ")
        .splitToStream(node.text())
        .map(
            text ->
                text.startsWith("!") ? test(text.substring(1), node).negate() : test(text, node))
        .reduce(Predicate::or)
        .orElseThrow();
  }

  private static Predicate<MarcScope> test(String text, DataNode node) {
    if (text.equals("first")) {
      return MarcScope::first;
    }
    if (FLAGS.contains(text) || text.startsWith(SINCE)) {
      return scope -> scope.flags().contains(text);
    }
    if (text.startsWith(SEVERAL)) {
      List<MarcPlace> places = MappingRule.places(text.substring(SEVERAL.length()), node);
      return scope -> scope.piecesByField(places).size() > 1;
    }
    List<String> sides = Splitter.on('=').limit(2).splitToList(text);
    Predicate<String> fits =
        sides.size() == 1 ? value -> true : Pattern.compile(sides.get(1)).asMatchPredicate();
    return switch (sides.get(0)) {
      case "tag" -> ofField(MarcField::tag, fits);
      case "ind1" -> ofField(field -> String.valueOf(field.first()), fits);
      case "ind2" -> ofField(field -> String.valueOf(field.second()), fits);
      default -> {
        List<MarcPlace> places = MappingRule.places(sides.get(0), node);
        yield scope ->
            scope.piecesByField(places).stream()
                .flatMap(List::stream)
                .map(MarcPiece::text)
                .anyMatch(fits);
      }
    };
  }

  private static Predicate<MarcScope> ofField(
      Function<MarcField, String> part, Predicate<String> fits) {
    return scope -> scope.field() != null && fits.test(part.apply(scope.field()));
  }
}
