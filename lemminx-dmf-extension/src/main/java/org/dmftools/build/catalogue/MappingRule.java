package org.dmftools.build.catalogue;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.DataNode;
import org.dmftools.marc.MarcPlace;
import org.jspecify.annotations.Nullable;

/**
 * One rule of the mapping from MARC: what it writes, and from where. See docs/rule-data.md.
 *
 * @param path empty for a rule that only groups others
 * @param joint what joins the subfields of a field into one value; null for a value from each
 * @param alternatives whether only the first of {@code rules} that gives something counts
 */
record MappingRule(
    List<Step> path,
    List<MarcPlace> each,
    MarcCondition condition,
    List<MarcPlace> from,
    @Nullable String joint,
    MarcForm form,
    @Nullable Pattern match,
    Map<String, String> codes,
    @Nullable String value,
    List<MarcPlace> implied,
    Set<Option> options,
    boolean alternatives,
    List<MappingRule> rules) {

  /** An element with its fixed attributes, or an attribute, whose name starts with {@code @}. */
  record Step(String name, Map<String, String> attributes) {
    boolean isAttribute() {
      return name.startsWith("@");
    }
  }

  enum Option {
    /** The element is written even when nothing in it comes from the record. */
    ALWAYS,
    /** Its children stand in the order of their subfields. */
    FIELD_ORDER,
    /** The element is written only with every child that its row requires. */
    COMPLETE,
    /** Only the first value counts. */
    FIRST,
    /** Only the last value counts. */
    LAST,
    /** It is dropped when an earlier element says all that it says. */
    UNLESS_SAID
  }

  private static final Pattern STEP = Pattern.compile("(@?\\w+)((?:\\[@\\w+=[^]]+])*)");
  private static final Pattern ATTRIBUTE = Pattern.compile("\\[@(\\w+)=([^]]+)]");
  private static final Pattern PLACES = Pattern.compile("(?:LDR|[\\dX_/ ;-]|\\$[a-z\\d*])+");

  /** Reads a list of rules, in which a text stands for the group of that name. */
  static List<MappingRule> readAll(List<DataNode> nodes, DataNode groups) {
    return nodes.stream()
        .flatMap(
            node ->
                node.isObject()
                    ? Stream.of(read(node, groups))
                    : readAll(
                        groups
                            .find(node.text())
                            .orElseThrow(() -> node.fault("there is no such group"))
                            .items(),
                        groups)
                        .stream())
        .toList();
  }

  static List<MarcPlace> places(String text, DataNode node) {
    List<MarcPlace> places = MarcPlace.allIn(text);
    if (places.isEmpty() || !PLACES.matcher(text).matches()) {
      throw node.fault("\"" + text + "\" is no place in a MARC record");
    }
    return places;
  }

  /** The values that a cleaned text gives: its matches, each through the list of codes. */
  List<String> valuesIn(String text) {
    Stream<String> found =
        match == null
            ? Stream.of(text)
            : match.matcher(text).results().map(result -> result.group(result.groupCount()));
    return found
        .map(each -> codes.isEmpty() ? each : codes.getOrDefault(each, ""))
        .filter(each -> !each.isBlank())
        .toList();
  }

  private static MappingRule read(DataNode node, DataNode groups) {
    node.only(
        "write", "each", "if", "from", "join", "as", "match", "codes", "value", "implies",
        "options", "with", "firstOf");
    if (Stream.of("from", "value", "with", "firstOf").filter(node::has).count() == 0) {
      throw node.fault("a rule needs \"from\", \"value\", \"with\" or \"firstOf\"");
    }
    return new MappingRule(
        node.find("write").map(MappingRule::steps).orElse(List.of()),
        placesAt(node, "each"),
        new MarcCondition(node),
        placesAt(node, "from"),
        node.optionalText("join"),
        node.find("as").map(form -> form.constant(MarcForm.class)).orElse(MarcForm.BARE),
        node.find("match").map(DataNode::pattern).orElse(null),
        node.members("codes").stream().collect(Collectors.toMap(DataNode::key, DataNode::text)),
        node.optionalText("value"),
        placesAt(node, "implies"),
        node.items("options").stream()
            .map(option -> option.constant(Option.class))
            .collect(Collectors.toSet()),
        node.has("firstOf"),
        readAll(node.items(node.has("firstOf") ? "firstOf" : "with"), groups));
  }

  private static List<MarcPlace> placesAt(DataNode node, String key) {
    return node.find(key).map(text -> places(text.text(), text)).orElse(List.of());
  }

  private static List<Step> steps(DataNode path) {
    List<Step> steps = new ArrayList<>();
    for (String written : Splitter.on('/').split(path.text())) {
      Matcher step = STEP.matcher(written);
      if (!step.matches()) {
        throw path.fault("\"" + written + "\" is no element or attribute");
      }
      Map<String, String> attributes = new LinkedHashMap<>();
      ATTRIBUTE
          .matcher(step.group(2))
          .results()
          .forEach(pair -> attributes.put(pair.group(1), pair.group(2)));
      steps.add(new Step(step.group(1), attributes));
    }
    return List.copyOf(steps);
  }
}
