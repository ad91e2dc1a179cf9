package org.dmftools.rule.structure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.StructureBlockText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Prior;
import org.dmftools.document.Mets;
import org.dmftools.rule.support.Alike;
import org.dmftools.rule.support.mets.DivTypes;
import org.dmftools.rule.support.mets.LogicalMap;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.Places;
import org.dmftools.rule.support.mets.Pointer;
import org.dmftools.standard.Level;
import org.dmftools.standard.Term;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** A heading, a paragraph or an image of the logical map points to its block of ALTO. */
public final class StructureBlock implements MainMetsCheck {
  @Override
  public void run(CheckContext context, Mets mets) {
    LogicalMap logical = LogicalMap.of(context.facts());
    // DMF 7.6.1.2.2 allows a map without any link to a block.
    boolean linked =
        logical.divs().stream()
            .anyMatch(div -> div.children("fptr").stream().anyMatch(StructureBlock::hasArea));
    for (XmlElement div : logical.divs()) {
      String block = DivTypes.of(context.facts()).find(div).map(Term::block).orElse(null);
      if (block == null) {
        continue;
      }
      for (XmlElement pointer : div.children("fptr")) {
        XmlAttribute file = pointer.attribute("FILEID");
        if (file != null && !hasArea(pointer)) {
          context
              .report(
                  file.mark(), StructureBlockText.wholeFile(div.get("TYPE"), file.value(), block))
              .unless(Prior.in(pointer.span()));
        }
      }
      if (linked && logical.level(div) == null && isBare(div)) {
        context
            .report(Places.mark(div), StructureBlockText.none(div.get("TYPE"), block))
            .unless(Prior.in(div.contentSpan()));
      }
    }
    DivTypes types = DivTypes.of(context.facts());
    Alike.report(
        context,
        logical.divs().stream().filter(div -> lacksImage(div, types)).toList(),
        div -> Prior.in(div.span()),
        (later, div, others) ->
            later
                .report(Places.mark(div), StructureBlockText.noImage(others))
                .atMost(Severity.WARNING));
    Alike.report(
        context,
        logical.divs().stream().flatMap(div -> repeatsIn(div).stream()).toList(),
        area -> Prior.in(area.span()),
        (later, area, others) ->
            later
                .report(
                    Pointer.of(area, "BEGIN").span(),
                    StructureBlockText.twice(area.get("BEGIN"), others))
                .atMost(Severity.INFO));
    for (Term type : DivTypes.of(context.facts()).mandatory()) {
      Alike.report(
          context,
          logical.divs().stream().filter(div -> lacks(div, type, logical)).toList(),
          div -> Prior.in(div.span()),
          (later, div, others) ->
              later
                  .report(Places.mark(div), StructureBlockText.noText(type.value(), others))
                  .atMost(Severity.WARNING));
    }
  }

  /**
   * A picture may also gather stray text, so only a caption or the like shows that it has an image.
   */
  private static boolean lacksImage(XmlElement picture, DivTypes types) {
    Term own = types.find(picture).orElse(null);
    if (own == null || own.block() == null || picture.first("fptr") != null) {
      return false;
    }
    boolean captioned = false;
    for (XmlElement piece : picture.children("div")) {
      Term type = types.find(piece).orElse(null);
      if (type == null || own.block().equals(type.block())) {
        return false;
      }
      captioned |=
          type.within().equals(List.of(own.value())) && !piece.all("fptr", "area").isEmpty();
    }
    return captioned;
  }

  /** Only among like pieces of one part: OCR may join a heading and its text, or two chapters. */
  private static List<XmlElement> repeatsIn(XmlElement part) {
    Set<List<String>> named = new HashSet<>();
    List<XmlElement> repeats = new ArrayList<>();
    for (XmlElement piece : part.children("div")) {
      for (XmlElement area : piece.all("fptr", "area")) {
        if (piece.attribute("DMDID") == null
            && !area.get("BEGIN").isEmpty()
            && !named.add(
                List.of(
                    piece.get("TYPE"), area.get("FILEID"), area.get("BEGIN"), area.get("END")))) {
          repeats.add(area);
        }
      }
    }
    return repeats;
  }

  /** A chapter of nothing but a heading and further parts, such as plates, has no text to give. */
  private static boolean lacks(XmlElement chapter, Term type, LogicalMap logical) {
    if (!logical.is(chapter, Level::statesRange)) {
      return false;
    }
    List<XmlElement> pieces =
        Stream.concat(chapter.children("div").stream(), chapter.all("div", "div").stream())
            .toList();
    return Stream.concat(Stream.of(chapter), pieces.stream())
            .anyMatch(div -> div.children("fptr").stream().anyMatch(StructureBlock::hasArea))
        && pieces.stream()
            .noneMatch(
                div -> div.get("TYPE").equals(type.value()) || logical.is(div, Level::isPart));
  }

  /** Any other content may be a misspelt pointer, which the grammar reports. */
  private static boolean isBare(XmlElement div) {
    return div.children().stream()
        .allMatch(
            child ->
                child.name().equals("fptr")
                    && child.children().isEmpty()
                    && child.attribute("FILEID") == null);
  }

  /** METS may group several areas in a {@code seq} or a {@code par}. */
  private static boolean hasArea(XmlElement pointer) {
    return !pointer.children().isEmpty();
  }
}
