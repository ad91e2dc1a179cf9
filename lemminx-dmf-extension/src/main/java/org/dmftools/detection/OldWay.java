package org.dmftools.detection;

import com.google.common.collect.Iterators;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dmftools.catalog.DataNode;
import org.dmftools.catalog.Translated;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsPaths;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.Family;
import org.dmftools.standard.Level;
import org.dmftools.standard.Levels;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlElement;

/**
 * A way of writing that was lawful up to some version. It is evidence only where the file keeps to
 * it throughout; in one place among many it is a fault.
 *
 * @param systematic whether only a tool that wrote every page brings it about, and no single slip
 */
record OldWay(
    String lastVersion, Translated label, boolean systematic, Predicate<DmfDocument> sign) {
  private static final List<String> SIGNS =
      List.of("omission", "values", "pageTypes", "dcTypes", "noPageRecords");

  static OldWay read(DataNode node, Family family) {
    node.only(
        "upTo",
        "label",
        "systematic",
        "omission",
        "values",
        "pageTypes",
        "dcTypes",
        "noPageRecords");
    List<DataNode> signs =
        node.members().stream().filter(each -> SIGNS.contains(each.key())).toList();
    if (signs.size() != 1) {
      throw node.fault("it needs exactly one of " + String.join(", ", SIGNS));
    }
    return new OldWay(
        node.get("upTo").oneOf(family.versions()),
        Translated.read(node.get("label")),
        node.flag("systematic", false),
        sign(signs.get(0), family.levels()));
  }

  private static Predicate<DmfDocument> sign(DataNode node, Levels levels) {
    return switch (node.key()) {
      case "omission" -> omission(node.only("levels", "at", "lacks"), levels);
      case "values" ->
          values(node.only("levels", "at", "attribute", "match", "spelling", "casing"), levels);
      case "pageTypes" -> written(node.only("match", "spelling", "casing"), OldWay::pageTypes);
      case "dcTypes" ->
          written(
              node.only("match"),
              document ->
                  document.records().stream()
                      .flatMap(record -> record.dc("type").stream())
                      .map(XmlElement::value));
      default -> {
        boolean wanted = node.flag();
        yield document ->
            wanted
                && pageTypes(document).findAny().isPresent()
                && records(document, Level::isPage).findAny().isEmpty();
      }
    };
  }

  private static Predicate<DmfDocument> omission(DataNode node, Levels levels) {
    Function<DmfDocument, Stream<XmlElement>> elements = elements(node, levels);
    List<String> lacking = node.get("lacks").items().stream().map(DataNode::text).toList();
    return document ->
        all(
            elements.apply(document),
            element -> lacking.stream().noneMatch(path -> ModsPaths.has(element, path)));
  }

  private static Predicate<DmfDocument> values(DataNode node, Levels levels) {
    String attribute = node.get("attribute").text();
    return written(
        node,
        elements(node, levels).andThen(found -> found.map(element -> element.get(attribute))));
  }

  /**
   * All the values match a pattern, or those that are some spelling of a word are spelt just so.
   */
  private static Predicate<DmfDocument> written(
      DataNode node, Function<DmfDocument, Stream<String>> values) {
    if (node.has("match")) {
      Predicate<String> fits = node.get("match").pattern().asMatchPredicate();
      return document -> all(values.apply(document), fits);
    }
    boolean byCase = node.has("casing");
    String word = node.get(byCase ? "casing" : "spelling").text();
    String folded = Spelling.fold(word);
    Predicate<String> isTheWord =
        byCase ? word::equalsIgnoreCase : value -> Spelling.fold(value).equals(folded);
    return document -> all(values.apply(document).filter(isTheWord), word::equals);
  }

  private static Function<DmfDocument, Stream<XmlElement>> elements(DataNode node, Levels levels) {
    List<Level> wanted = node.get("levels").items().stream().map(levels::namedBy).toList();
    String path = node.text("at", "");
    return document ->
        records(document, wanted::contains).flatMap(mods -> ModsPaths.all(mods, path).stream());
  }

  /** Whether there is something, and all of it fits. */
  private static <T> boolean all(Stream<T> items, Predicate<T> fits) {
    Iterator<T> each = items.iterator();
    return each.hasNext() && Iterators.all(each, fits::test);
  }

  private static Stream<XmlElement> records(DmfDocument document, Predicate<Level> wanted) {
    return document.records().stream()
        .filter(record -> wanted.test(record.level()))
        .map(ModsRecord::mods);
  }

  private static Stream<String> pageTypes(DmfDocument document) {
    Mets mets = document.mainMets();
    Stream<String> types =
        mets != null
            ? mets.pageDivs().stream().map(div -> div.get("TYPE"))
            : records(document, Level::isPage)
                .flatMap(mods -> mods.children("genre").stream())
                .map(genre -> genre.get("type"));
    return types.filter(type -> !type.isEmpty());
  }
}
