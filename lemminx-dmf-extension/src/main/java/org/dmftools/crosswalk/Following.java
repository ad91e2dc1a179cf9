package org.dmftools.crosswalk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Standard;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** Carries a change of a MODS record into its Dublin Core, and leaves every other value alone. */
public final class Following {
  private Following() {}

  /** Edits of the Dublin Core of {@code after}, which still agrees with {@code before}. */
  public static List<Edit> edits(ModsRecord before, ModsRecord after, Standard standard) {
    XmlElement dc = after.dc();
    if (dc == null) {
      return List.of();
    }
    List<DcValue> oldValues = Mapping.values(before, standard);
    List<DcValue> newValues = Mapping.values(after, standard);
    List<Edit> edits = new ArrayList<>();
    List<NewElement> added = new ArrayList<>();
    for (String name : newValues.stream().map(DcValue::name).distinct().toList()) {
      List<String> old = texts(oldValues, name);
      List<String> now = texts(newValues, name);
      List<XmlElement> copies = after.dc(name).stream().filter(copy -> states(copy, old)).toList();
      if (old.equals(now)) {
        continue;
      }
      if (old.isEmpty()) {
        now.forEach(text -> added.add(element(name, text)));
      } else if (copies.isEmpty()) {
        inLongerTitle(after.dc(name), old, now).ifPresent(edits::add);
      } else {
        // What the record's Dublin Core left out before stays left out.
        List<String> wanted =
            now.stream()
                .filter(
                    text ->
                        !old.contains(text)
                            || copies.stream().anyMatch(copy -> states(copy, List.of(text))))
                .toList();
        overwrite(copies, wanted, edits);
      }
    }
    edits.addAll(Additions.to(dc, added));
    return edits;
  }

  private static void overwrite(List<XmlElement> copies, List<String> texts, List<Edit> edits) {
    for (int i = 0; i < copies.size(); i++) {
      if (i >= texts.size()) {
        edits.add(Edits.remove(copies.get(i)));
      } else if (!copies.get(i).value().equals(texts.get(i))) {
        edits.add(Edits.setValue(copies.get(i), texts.get(i)));
      }
    }
    XmlElement last = copies.get(copies.size() - 1);
    if (texts.size() > copies.size()) {
      edits.add(
          Edits.insertAfter(
              last,
              texts.stream().skip(copies.size()).map(text -> element(last.name(), text)).toList()));
    }
  }

  /** Some producers join a title and its subtitle in one element. */
  private static Optional<Edit> inLongerTitle(
      List<XmlElement> elements, List<String> old, List<String> now) {
    return elements.stream()
        .filter(element -> element.name().equals("title") && element.value().startsWith(old.get(0)))
        .findFirst()
        .map(
            element ->
                Edits.setValue(
                    element, now.get(0) + element.value().substring(old.get(0).length())));
  }

  private static boolean states(XmlElement copy, List<String> texts) {
    return texts.stream().anyMatch(text -> Words.key(text).equals(Words.key(copy.value())));
  }

  private static List<String> texts(List<DcValue> values, String name) {
    return values.stream().filter(value -> value.name().equals(name)).map(DcValue::text).toList();
  }

  private static NewElement element(String name, String text) {
    return new NewElement(Namespaces.DC, name).text(text);
  }
}
