package org.dmftools.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dmftools.catalog.ImportText;
import org.dmftools.catalog.Message;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.standard.Level;
import org.dmftools.xml.XmlElement;

/** Keeps the labels of a METS in step with the title and the year of a record. */
record TitleLabels(TitleAndYear before, TitleAndYear after, Consumer<Message> notes) {
  List<Edit> edits(Mets mets, ModsRecord record) {
    List<Edit> edits = new ArrayList<>();
    boolean owner = record.level().ownsPages();
    if (owner) {
      XmlElement map = mets.physicalMap();
      Stream.concat(
              Stream.of(mets.root()), Stream.ofNullable(map == null ? null : map.first("div")))
          .forEach(element -> relabel(element, true).ifPresent(edits::add));
    }
    if (record.level().isShared() && mets.family().levels().pageOwner().isNumbered()) {
      edits.addAll(ofIssue(mets));
    }
    for (XmlElement div : mets.logicalDivs()) {
      Level level = mets.levels().ofDivType(div.get("TYPE")).orElse(null);
      boolean named =
          record.section() != null
              && List.of(div.get("DMDID").split("\\s+")).contains(record.section().id());
      // The top div without a record of its own bears the owner's title, and so may a page.
      boolean borrowed =
          owner
              && level != null
              && (level.isPage()
                  ? !before.title().isEmpty() && div.get("LABEL").equals(before.title())
                  : level.compareTo(record.level()) <= 0 && div.get("DMDID").isEmpty());
      if (named || borrowed) {
        relabel(div, false).ifPresent(edits::add);
      }
    }
    return edits;
  }

  /** An issue's labels have its own number and date, so only the title in them follows. */
  private List<Edit> ofIssue(Mets mets) {
    XmlElement map = mets.physicalMap();
    return Stream.concat(
            Stream.of(mets.root()), Stream.ofNullable(map == null ? null : map.first("div")))
        .filter(
            element -> !before.sorted().isEmpty() && element.get("LABEL").contains(before.sorted()))
        .flatMap(element -> relabel(element, false).stream())
        .toList();
  }

  private Optional<Edit> relabel(XmlElement element, boolean dated) {
    String old = element.get("LABEL");
    String label = following(old, dated);
    return label.equals(old)
        ? Optional.empty()
        : Optional.of(Edits.setAttribute(element, "LABEL", label));
  }

  /** What a person has added to the title, such as the number of a volume, stays. */
  private String following(String old, boolean dated) {
    String plain = dated ? after.both() : after.title();
    if (old.chars().noneMatch(Character::isLetterOrDigit)) {
      return plain;
    }
    Optional<String> written =
        Stream.of(before.title(), before.sorted())
            .filter(title -> !title.isEmpty() && old.contains(title))
            .findFirst();
    if (written.isEmpty()) {
      if (before.title().equals(after.title())) {
        return dated ? withYear(old) : old;
      }
      if (!old.equals(plain)) {
        notes.accept(ImportText.label(old, plain));
      }
      return plain;
    }
    int start = old.indexOf(written.get());
    String rest = old.substring(start + written.get().length());
    String title = before.title().equals(after.title()) ? written.get() : after.title();
    return old.substring(0, start) + title + (dated ? withYear(rest) : rest);
  }

  private String withYear(String text) {
    if (before.year().equals(after.year()) || after.year().isEmpty()) {
      return text;
    }
    int at = before.year().isEmpty() ? -1 : text.lastIndexOf(before.year());
    if (at >= 0) {
      return text.substring(0, at) + after.year() + text.substring(at + before.year().length());
    }
    // The label may have the year in another form, or none yet.
    return text.replaceFirst("(?:, *(?:\\[?\\d{4}]?)?)?$", "") + ", " + after.year();
  }
}
