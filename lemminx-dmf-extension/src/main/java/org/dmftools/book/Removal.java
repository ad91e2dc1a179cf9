package org.dmftools.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dmftools.catalog.BookText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.IdReference;
import org.dmftools.document.Page;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Takes out everything that describes some pages or points into their files. */
final class Removal {
  private final Book book;
  private final Set<XmlElement> doomed = new LinkedHashSet<>();
  private final List<XmlElement> files = new ArrayList<>();
  private final Map<XmlElement, Integer> lostChildren = new HashMap<>();

  Removal(Book book, Columns columns, List<Page> pages) {
    this.book = book;
    for (Column column : columns.all()) {
      pages.forEach(page -> doomed.addAll(column.of(page.index())));
    }
    for (Page page : pages) {
      columns.files.values().forEach(group -> files.addAll(group.of(page.index())));
    }
    for (XmlElement file : files) {
      book.ids.referencesTo(file.get("ID")).stream()
          .map(reference -> reference.attribute().owner())
          .filter(pointer -> pointer.name().equals("area") || pointer.name().equals("fptr"))
          .filter(pointer -> !isDoomed(pointer))
          .forEach(this::prune);
    }
  }

  /** A chapter, picture, supplement or volume cannot be left without pages. */
  static void requirePagesLeft(Book book, Set<Integer> removed) {
    for (XmlElement div : book.mets.logicalDivs()) {
      Set<Integer> own = book.pagesOf(div);
      if (!own.isEmpty() && removed.containsAll(own) && !book.logicalPages().containsKey(div)) {
        throw new RefusalException(
            BookText.refusalEmptied(div.get("LABEL").isEmpty() ? div.get("ID") : div.get("LABEL")));
      }
    }
  }

  /** Removes a pointer, and what is there only to hold it, such as the div of a paragraph. */
  private void prune(XmlElement element) {
    XmlElement parent = element.parent();
    if (doomed.add(element)
        && parent != null
        && lostChildren.merge(parent, 1, Integer::sum) == parent.children().size()
        && parent.attribute("DMDID") == null
        && book.mets.pageOf(parent) == null
        && book.ids.referencesTo(parent.get("ID")).isEmpty()) {
      prune(parent);
    }
  }

  /** Returns what the person must be told. */
  List<Message> write(Rewrite rewrite) {
    for (XmlElement element : doomed) {
      if (!isDoomed(element.parent())) {
        element.walk(this::requireUnused);
        rewrite.remove(element);
      }
    }
    List<String> paths =
        files.stream()
            .flatMap(file -> file.children("FLocat").stream())
            .map(location -> location.get("xlink:href"))
            .toList();
    return paths.isEmpty()
        ? List.of()
        : List.of(BookText.noteFilesStay(paths.size(), paths.get(0)));
  }

  /** A reference left behind would come to name the page that takes over the ID. */
  private void requireUnused(XmlElement element) {
    for (IdReference reference : book.ids.referencesTo(element.get("ID"))) {
      if (!isDoomed(reference.attribute().owner())) {
        int line = book.analysis.document().tree().lines().line(reference.span().start()) + 1;
        throw new RefusalException(BookText.refusalReferred(reference.id(), line));
      }
    }
  }

  private boolean isDoomed(@Nullable XmlElement element) {
    return element != null && (doomed.contains(element) || isDoomed(element.parent()));
  }
}
