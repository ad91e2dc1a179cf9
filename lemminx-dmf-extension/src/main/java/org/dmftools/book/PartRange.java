package org.dmftools.book;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Writes other first and last pages into the ranges that a record states, in the forms it has. */
final class PartRange {
  private static final Pattern DASH = Pattern.compile(" ?\\p{Pd} ?");

  private PartRange() {}

  static List<Edit> set(ModsRecord record, Page first, Page last) {
    List<Edit> edits = new ArrayList<>();
    set(ofType(record, "pagenumber"), first.label(), last.label(), edits);
    set(
        ofType(record, "pageindex"),
        Integer.toString(first.index() + 1),
        Integer.toString(last.index() + 1),
        edits);
    return edits;
  }

  /** Earlier versions state the type on the detail. */
  private static List<XmlElement> ofType(ModsRecord record, String foldedType) {
    return record.mods().children("part").stream()
        .filter(
            part ->
                Stream.concat(Stream.of(part), part.children("detail").stream())
                    .anyMatch(typed -> Spelling.fold(typed.get("type")).equals(foldedType)))
        .toList();
  }

  /** One range takes the place of all that the record had. */
  private static void set(List<XmlElement> parts, String start, String end, List<Edit> edits) {
    if (parts.isEmpty()) {
      return;
    }
    XmlElement part = parts.get(0);
    Stream.concat(parts.stream().skip(1), part.children("extent").stream().skip(1))
        .map(Edits::remove)
        .forEach(edits::add);
    XmlElement number = part.first("detail", "number");
    if (number != null) {
      Matcher dash = DASH.matcher(number.value());
      boolean ranged = dash.find();
      // A lone number beside a longer extent names the page that the part starts on.
      boolean startOnly =
          !ranged
              && !part.valueAt("extent", "end").isEmpty()
              && !part.valueAt("extent", "end").equals(part.valueAt("extent", "start"));
      set(
          number,
          startOnly || start.equals(end) ? start : start + (ranged ? dash.group() : "-") + end,
          edits);
    }
    XmlElement extent = part.first("extent");
    if (extent != null) {
      set(extent.first("start"), start, edits);
      set(extent.first("end"), end, edits);
    }
  }

  private static void set(@Nullable XmlElement element, String value, List<Edit> edits) {
    if (element != null && !element.value().equals(value)) {
      edits.add(Edits.setValue(element, value));
    }
  }
}
