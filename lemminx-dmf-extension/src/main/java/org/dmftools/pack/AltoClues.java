package org.dmftools.pack;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.document.Page;
import org.dmftools.document.PageFiles;
import org.dmftools.pagination.ocr.PageArea;
import org.dmftools.pagination.ocr.PageClues;
import org.dmftools.pagination.ocr.PageLayout;
import org.dmftools.pagination.ocr.PageLayout.Line;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;

/** Reads from an ALTO file, of any version and unit, what tells its page's number and type. */
public final class AltoClues {
  private final List<XmlElement> lines = new ArrayList<>();
  private final List<XmlElement> pictures = new ArrayList<>();
  private final double width;
  private final double height;

  private AltoClues(XmlElement page) {
    collect(page);
    width = extent(page, "HPOS", "WIDTH");
    height = extent(page, "VPOS", "HEIGHT");
  }

  /** Empty for any other file, and for one that is not well-formed. */
  public static Optional<PageClues> of(XmlTree tree) {
    XmlElement root = tree.root();
    XmlElement page =
        root == null || !root.name().equals("alto") ? null : root.first("Layout", "Page");
    return page == null || tree.syntaxFault().isPresent()
        ? Optional.empty()
        : Optional.of(new PageClues(new AltoClues(page).layout()));
  }

  /** The ALTO file that a page points to, if the package has it. */
  public static Optional<PackageFile> fileOf(Mets mets, Page page, Listing listing) {
    return PageFiles.find(mets, page, FileRole.ALTO)
        .map(file -> listing.locate(file.path()))
        .filter(PackageFile::regular);
  }

  private void collect(XmlElement block) {
    for (XmlElement child : block.children()) {
      switch (child.name()) {
        case "TextLine" -> lines.add(child);
        case "Illustration", "GraphicalElement" -> pictures.add(child);
        default -> collect(child);
      }
    }
  }

  /** A page that states no size reaches as far as its print space, margins and lines. */
  private double extent(XmlElement page, String position, String size) {
    double stated = number(page, size);
    return stated > 0
        ? stated
        : Stream.concat(page.children().stream(), lines.stream())
            .mapToDouble(part -> number(part, position) + number(part, size))
            .filter(end -> end > 0)
            .max()
            .orElse(1);
  }

  private PageLayout layout() {
    return new PageLayout(
        width,
        height,
        lines.stream().flatMap(line -> lineOf(line).stream()).toList(),
        pictures.stream()
            .map(this::areaOf)
            .mapToDouble(area -> area.width() * area.height())
            .sum());
  }

  private Optional<Line> lineOf(XmlElement line) {
    List<XmlElement> strings = new ArrayList<>();
    List<String> words = new ArrayList<>();
    for (XmlElement string : line.children("String")) {
      String word = string.get("CONTENT");
      if (!word.isBlank()) {
        strings.add(string);
        words.add(word);
      }
    }
    if (words.isEmpty()) {
      return Optional.empty();
    }
    PageArea area = areaOf(line.attribute("VPOS") == null ? strings.get(0) : line);
    // Words need not state their places, and then share their line evenly.
    double share = area.width() / words.size();
    return Optional.of(
        new Line(
            area,
            words,
            i ->
                strings.get(i).attribute("HPOS") == null
                    ? new PageArea(area.x() + i * share, area.y(), share, area.height())
                    : areaOf(strings.get(i))));
  }

  private PageArea areaOf(XmlElement element) {
    double x = Math.min(1, number(element, "HPOS") / width);
    double y = Math.min(1, number(element, "VPOS") / height);
    return new PageArea(
        x,
        y,
        Math.min(1 - x, number(element, "WIDTH") / width),
        Math.min(1 - y, number(element, "HEIGHT") / height));
  }

  /** 0 for what is no length. */
  private static double number(XmlElement element, String attribute) {
    String text = element.get(attribute);
    Integer whole = Ints.tryParse(text);
    if (whole != null) {
      return Math.max(0, whole);
    }
    Double value = Doubles.tryParse(text.strip());
    return value != null && value > 0 && value <= Integer.MAX_VALUE ? value : 0;
  }
}
