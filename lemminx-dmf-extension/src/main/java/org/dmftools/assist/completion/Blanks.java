package org.dmftools.assist.completion;

import java.util.List;
import java.util.Objects;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.Gap;
import org.dmftools.assist.TabStops;
import org.dmftools.edit.NewElement;
import org.dmftools.edit.Skeletons;
import org.dmftools.standard.Row;
import org.dmftools.standard.Selector;
import org.dmftools.standard.Term;
import org.dmftools.standard.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Fills a row's skeleton with what can be derived, and puts tab stops where a person decides. */
record Blanks(Analysis analysis, TabStops stops) {
  NewElement element(Row row, String namespace, Gap gap) {
    NewElement skeleton = Skeletons.of(row, namespace);
    return filled(
        skeleton,
        row,
        new Site(gap.parent(), row.name(), gap.span().start(), null, skeleton.attributes()));
  }

  /** What to write for an attribute's value, or for the text when {@code attribute} is null. */
  String value(@Nullable Row row, @Nullable Site site, @Nullable String attribute) {
    String known = row == null ? "" : Skeletons.valueFor(row);
    if (!known.isEmpty()) {
      return known;
    }
    Vocabulary vocabulary = row == null ? null : row.vocabulary();
    if (vocabulary != null) {
      List<String> values = vocabulary.current().stream().map(Term::value).toList();
      return row != null && row.isOpen() ? stops.proposal(values) : stops.choice(values);
    }
    return stops.proposal(
        site == null
            ? List.of()
            : new DerivedValues(analysis)
                .at(site, attribute).stream().map(DerivedValues.Derived::value).toList());
  }

  private NewElement filled(NewElement skeleton, @Nullable Row row, @Nullable Site site) {
    NewElement element = new NewElement(skeleton.namespace(), skeleton.name());
    skeleton
        .attributes()
        .forEach(
            (name, value) ->
                element.attribute(
                    name,
                    value.isEmpty()
                        ? value(row == null ? null : row.attribute(name), site, name)
                        : orAlternatives(value, row, name)));
    List<Row> required = row == null ? List.of() : Skeletons.requiredChildren(row);
    for (int i = 0; i < skeleton.children().size(); i++) {
      NewElement child = skeleton.children().get(i);
      Row childRow =
          i < required.size()
              ? required.get(i)
              : row == null ? null : row.children(child.name()).stream().findFirst().orElse(null);
      element.add(filled(child, childRow, null));
    }
    String text = skeleton.text();
    if (text != null && skeleton.children().isEmpty()) {
      element.text(text.isEmpty() ? value(row, site, null) : orAlternatives(text, row, null));
    }
    return element;
  }

  /** A choice, where the value comes from a selector that accepts several. */
  private String orAlternatives(String value, @Nullable Row row, @Nullable String attribute) {
    Selector selector = row == null ? null : row.selector();
    return selector != null
            && selector.path().isEmpty()
            && selector.values().size() > 1
            && Objects.equals(selector.attribute(), attribute)
        ? stops.choice(selector.values())
        : value;
  }
}
