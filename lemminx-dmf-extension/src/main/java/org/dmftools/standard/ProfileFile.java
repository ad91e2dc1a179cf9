package org.dmftools.standard;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.catalog.DataNode;
import org.jspecify.annotations.Nullable;

/** A file of the validator's demands on elements, for all versions and kinds of record at once. */
final class ProfileFile {
  private static final Pattern KEY =
      Pattern.compile("([@#]?)(?:(\\w+):)?([\\w.]+)((?:\\[[^\\[\\]]+])*)");
  private static final Splitter WORDS = Splitter.on(' ').omitEmptyStrings();
  private static final Splitter CHOICES = Splitter.on('|');
  private static final String OWN = ".";
  private static final String INCLUDED = "&";
  private static final String NO_ROW = "-";

  /** What a row says in one case. */
  private record Terms(boolean mandatory, boolean once, boolean sure, @Nullable ValueForm form) {
    static final Terms PLAIN = new Terms(true, false, false, null);
  }

  private record Case(String condition, Optional<Terms> terms) {}

  /** By their texts, of which a few dozen make up hundreds of rows. */
  private final Map<String, Case> cases = new ConcurrentHashMap<>();

  private final DataNode file;
  private final Standard standard;
  private final Map<String, ValueForm> forms = new HashMap<>();
  private final Map<String, List<String>> traitsByWord = new HashMap<>();

  ProfileFile(DataNode file, Standard standard) {
    this.file = file.only("namespaces", "traits", "groups", "periods", "forms", "tables");
    this.standard = standard;
    forms.put("filled", ValueForm.FILLED);
    file.members("forms")
        .forEach(form -> forms.put(form.key(), ValueForm.read(form, forms, standard)));
    List<String> traits = file.texts("traits");
    traits.forEach(trait -> traitsByWord.put(trait, List.of(trait)));
    for (DataNode group : file.members("groups")) {
      traitsByWord.put(
          group.key(), group.items().stream().map(each -> each.oneOf(traits)).toList());
    }
  }

  Demand profile(String table, Set<String> traits) {
    if (!file.texts("traits").containsAll(traits)) {
      throw file.fault("not all of these are its traits: " + traits);
    }
    DataNode root = file.get("tables").get(table);
    return demand(null, table, List.of(), Terms.PLAIN, root, traits, List.of(table));
  }

  private Demand demand(
      @Nullable String namespace,
      String name,
      List<Filter> filters,
      Terms terms,
      DataNode node,
      Set<String> traits,
      List<String> tablesOpen) {
    Map<String, List<Demand>> below =
        Map.of("@", new ArrayList<>(), "", new ArrayList<>(), "#", new ArrayList<>());
    Map<String, Placed> rows = new LinkedHashMap<>();
    collectRows(node, tablesOpen, rows);
    for (Placed placed : rows.values()) {
      DataNode row = placed.row();
      Matcher key = KEY.matcher(row.key());
      if (!key.matches()) {
        throw row.fault("the key names no element or attribute");
      }
      boolean attribute = key.group(1).equals("@");
      Optional<Terms> own = termsOf(row, traits);
      // An audit builds it even where it does not apply, so that a slip shows in every case.
      if (own.isEmpty() && !standard.family().files().isAudited()) {
        continue;
      }

      Demand demand =
          demand(
              attribute ? null : namespaceOf(key.group(2)),
              attribute ? row.key().substring(1) : key.group(3),
              filtersOf(key.group(4), row),
              own.orElse(Terms.PLAIN),
              row,
              traits,
              placed.tablesOpen());
      own.ifPresent(unused -> Objects.requireNonNull(below.get(key.group(1))).add(demand));
    }
    return new Demand(
        namespace,
        name,
        filters,
        terms.mandatory(),
        terms.once(),
        terms.sure(),
        terms.form(),
        List.copyOf(Objects.requireNonNull(below.get("@"))),
        List.copyOf(Objects.requireNonNull(below.get(""))),
        List.copyOf(Objects.requireNonNull(below.get("#"))));
  }

  /** A row, with the tables that were included on the way to it. */
  private record Placed(DataNode row, List<String> tablesOpen) {}

  private void collectRows(DataNode node, List<String> tablesOpen, Map<String, Placed> rows) {
    for (DataNode member : node.isObject() ? node.members() : List.<DataNode>of()) {
      if (member.key().equals(INCLUDED)) {
        for (String table : WORDS.split(member.text())) {
          if (tablesOpen.contains(table)) {
            throw member.fault("the table \"" + table + "\" includes itself");
          }
          List<String> open = ImmutableList.<String>builder().addAll(tablesOpen).add(table).build();
          collectRows(file.get("tables").get(table), open, rows);
        }
      } else if (!member.key().equals(OWN)) {
        rows.put(member.key(), new Placed(member, tablesOpen));
      }
    }
  }

  private @Nullable String namespaceOf(@Nullable String prefix) {
    return prefix == null ? null : file.get("namespaces").get(prefix).text();
  }

  private static List<Filter> filtersOf(String written, DataNode row) {
    return written.isEmpty()
        ? List.of()
        : Splitter.on(CharMatcher.anyOf("[]"))
            .omitEmptyStrings()
            .splitToStream(written)
            .map(filter -> Filter.parse(filter, row))
            .toList();
  }

  /** The first case that applies; empty if the validator does not know the node then. */
  private Optional<Terms> termsOf(DataNode row, Set<String> traits) {
    if (row.isObject() && !row.has(OWN)) {
      return Optional.of(Terms.PLAIN);
    }
    DataNode own = row.isObject() ? row.get(OWN) : row;
    List<Optional<Terms>> applying = new ArrayList<>();
    for (DataNode each : own.isList() ? own.items() : List.of(own)) {
      Case stated = cases.computeIfAbsent(each.text(), unused -> caseOf(each));
      if (stated.condition().isEmpty() || holds(stated.condition(), traits, each)) {
        applying.add(stated.terms());
      }
    }
    return applying.isEmpty() ? Optional.empty() : applying.get(0);
  }

  private Case caseOf(DataNode node) {
    List<String> statedAndValues = Splitter.on(" =").limit(2).splitToList(node.text());
    String stated = statedAndValues.get(0);
    int colon = stated.indexOf(':');
    return new Case(
        stated.substring(0, Math.max(colon, 0)),
        terms(
            WORDS.splitToList(stated.substring(colon + 1)),
            statedAndValues.size() > 1 ? statedAndValues.get(1) : null,
            node));
  }

  private Optional<Terms> terms(List<String> words, @Nullable String values, DataNode place) {
    if (words.equals(List.of(NO_ROW))) {
      return Optional.empty();
    }
    if (words.isEmpty() || !Set.of("M", "O").contains(words.get(0))) {
      throw place.fault("a demand starts with M, O or " + NO_ROW);
    }
    ValueForm form = values == null ? null : ValueForm.of(CHOICES.splitToList(values));
    for (String word : words.subList(1, words.size())) {
      if (form == null && forms.containsKey(word)) {
        form = forms.get(word);
      } else if (!word.equals("once") && !word.equals("sure")) {
        throw place.fault("\"" + word + "\" is neither once, sure nor the demand's one form");
      }
    }
    return Optional.of(
        new Terms(words.get(0).equals("M"), words.contains("once"), words.contains("sure"), form));
  }

  /** Reads all of a condition, so that a slip anywhere in it is refused. */
  private boolean holds(String condition, Set<String> traits, DataNode place) {
    boolean all = true;
    for (String term : WORDS.split(condition)) {
      boolean any = false;
      for (String word : CHOICES.split(term)) {
        List<String> meant = traitsByWord.get(word);
        any |= meant == null ? coversPeriod(word, place) : !Collections.disjoint(meant, traits);
      }
      all &= any;
    }
    return all;
  }

  /** A table that families share names a period, and each family says which versions that is. */
  private boolean coversPeriod(String word, DataNode place) {
    DataNode period = file.find("periods").flatMap(all -> all.find(word)).orElse(null);
    return period == null
        ? coversVersion(word, place)
        : period.items().stream().filter(range -> coversVersion(range.text(), range)).count() > 0;
  }

  private boolean coversVersion(String range, DataNode place) {
    List<String> versions = standard.family().versions();
    List<String> ends = Splitter.on("..").limit(2).splitToList(range);
    String first = ends.get(0);
    String last = ends.get(ends.size() - 1);
    int from = first.isEmpty() ? 0 : versions.indexOf(first);
    int to = last.isEmpty() ? versions.size() : versions.indexOf(last);
    if (range.isEmpty() || from < 0 || to < from) {
      throw place.fault("\"" + range + "\" is no trait, group, version or range of versions");
    }
    int own = versions.indexOf(standard.version());
    return from <= own && own <= to;
  }
}
