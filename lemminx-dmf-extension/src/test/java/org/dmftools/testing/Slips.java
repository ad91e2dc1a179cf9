package org.dmftools.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.dmftools.analysis.Analysis;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.Layout;
import org.dmftools.standard.Row;
import org.dmftools.standard.Term;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** The slips that a person can make on the elements and attributes of a document. */
public final class Slips {
  /** What goes wrong. */
  public enum Kind {
    DELETE,
    EMPTY,
    CASE,
    TYPO,
    GARBLE,
    OTHER_VALUE,
    COPY,
    DUPLICATE,
    MISNAME
  }

  /** {@code place} is the same for the slips that differ only in their page or record. */
  public record Slip(Kind kind, String place, String was, String now, List<Edit> edits) {
    @Override
    public String toString() {
      return kind + " " + place + (now.isEmpty() ? "" : " '" + was + "'>'" + now + "'");
    }
  }

  private static final List<String> TELLING = List.of("type", "eventType", "authority", "ROLE");

  private final List<Slip> slips = new ArrayList<>();
  private final Map<String, String> previous = new HashMap<>();
  private final Analysis analysis;
  private final Random random;

  private Slips(Analysis analysis, long seed) {
    this.analysis = analysis;
    random = new Random(seed);
  }

  /** Every single slip, in an order that depends on the seed. */
  public static List<Slip> of(Doc doc, long seed) {
    Slips found = new Slips(doc.analysis(), seed);
    found.analysis.document().tree().root().walk(found::add);
    Collections.shuffle(found.slips, found.random);
    return found.slips;
  }

  /** The slips on one element and its attributes. */
  public static List<Slip> on(Analysis analysis, XmlElement element, long seed) {
    Slips found = new Slips(analysis, seed);
    // What stands before it is what a person may copy into it.
    analysis
        .document()
        .tree()
        .root()
        .walk(
            each -> {
              if (each.span().start() < element.span().start()
                  && each.name().equals(element.name())) {
                found.previous.put(each.name() + each.get("type"), each.value());
              }
            });
    found.add(element);
    return found.slips;
  }

  /** The first slip of each kind at each place. */
  public static List<Slip> distinct(List<Slip> slips) {
    Set<String> seen = new HashSet<>();
    return slips.stream().filter(slip -> seen.add(slip.kind() + slip.place())).toList();
  }

  /** The document with those of the slips that do not touch an earlier one. */
  public static Doc together(Doc doc, List<Slip> slips) {
    List<Edit> edits = new ArrayList<>();
    for (Slip slip : slips) {
      if (slip.edits().stream()
          .noneMatch(edit -> edits.stream().anyMatch(other -> touch(edit, other)))) {
        edits.addAll(slip.edits());
      }
    }
    return doc.edited(edits);
  }

  private static boolean touch(Edit a, Edit b) {
    return a.span().start() <= b.span().end() && b.span().start() <= a.span().end();
  }

  private void add(XmlElement element) {
    String place = place(element);
    if (element.parent() != null) {
      add(Kind.DELETE, place, Edits.discard(element));
      add(
          Kind.DUPLICATE,
          place,
          Edit.insert(
              element.span().end(), Layout.leadOf(element) + element.span().of(element.source())));
      misname(element, place);
      if (!element.isEmpty()) {
        add(Kind.EMPTY, place, Edit.delete(element.contentSpan()));
      }
      changeValue(element, place, element.name() + element.get("type"));
    }
    for (XmlAttribute attribute : element.attributes()) {
      String own = place + "/@" + attribute.name();
      add(Kind.DELETE, own, Edits.remove(attribute));
      add(Kind.EMPTY, own, Edits.setValue(attribute, ""));
      misname(attribute, own);
      changeValue(attribute, own, element.name() + "@" + attribute.name());
    }
  }

  private void add(Kind kind, String place, Edit edit) {
    slips.add(new Slip(kind, place, "", "", List.of(edit)));
  }

  private void misname(XmlValue node, String place) {
    String name = node.nameSpan().of(analysis.document().text());
    String wrong = name + name.charAt(name.length() - 1);
    slips.add(new Slip(Kind.MISNAME, place, name, wrong, Edits.rename(node, wrong)));
  }

  private void changeValue(XmlValue node, String place, String sort) {
    String value = node.value();
    if (value.isEmpty()) {
      return;
    }
    String upper = value.toUpperCase(Locale.ROOT);
    set(Kind.CASE, node, place, upper.equals(value) ? value.toLowerCase(Locale.ROOT) : upper);
    set(
        Kind.TYPO,
        node,
        place,
        new StringBuilder(value).insert(random.nextInt(value.length() + 1), 'q').toString());
    set(Kind.GARBLE, node, place, "qqq");
    set(Kind.COPY, node, place, previous.put(sort, value));
    Row row = analysis.bindings().rowOf(node);
    if (row != null && row.vocabulary() != null) {
      List<String> others =
          row.vocabulary().current().stream()
              .map(Term::value)
              .filter(other -> !other.equals(value))
              .toList();
      if (!others.isEmpty()) {
        set(Kind.OTHER_VALUE, node, place, others.get(random.nextInt(others.size())));
      }
    }
  }

  private void set(Kind kind, XmlValue node, String place, String value) {
    if (value != null && !value.equals(node.value())) {
      slips.add(new Slip(kind, place, node.value(), value, List.of(Edits.setValue(node, value))));
    }
  }

  private static String place(XmlElement element) {
    if (element.parent() == null) {
      return "";
    }
    String step =
        switch (element.name()) {
          case "structMap" -> element.get("TYPE");
          case "dmdSec", "techMD", "digiprovMD" -> element.get("ID").replaceAll("_\\d{4}", "");
          case "div" -> element.get("TYPE").matches("[A-Z_]+") ? element.get("TYPE") : "div";
          default -> element.name() + telling(element);
        };
    return (place(element.parent()) + "/" + step).replace("/mdWrap/xmlData/", "//");
  }

  /** What tells an element from its namesakes, where that is not the type of a page. */
  private static String telling(XmlElement element) {
    if (element.name().equals("part") || element.name().equals("genre")) {
      return element.attribute("type") == null ? "" : "[type]";
    }
    return TELLING.stream()
        .map(element::get)
        .filter(value -> !value.isEmpty())
        .findFirst()
        .map(value -> "[" + value + "]")
        .orElse("");
  }
}
