package org.dmftools.assist.navigation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.EditorText;
import org.dmftools.catalog.Message;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** The outline of a main METS or a MODS file, in a librarian's words. */
public final class Outline {
  /** What an entry stands for. */
  public enum Kind {
    GROUP,
    RECORD,
    PART,
    PAGE
  }

  /** The name is never blank. */
  public record Entry(
      String name, String detail, Kind kind, Span span, Span nameSpan, List<Entry> children) {}

  private final DmfDocument document;
  private final Captions captions;

  private Outline(Analysis analysis) {
    document = analysis.document();
    captions = new Captions(analysis);
  }

  public static boolean existsFor(DmfDocument document) {
    return document.kind() == DocumentKind.MAIN_METS || document.kind() == DocumentKind.MODS;
  }

  public static List<Entry> of(Analysis analysis) {
    Outline outline = new Outline(analysis);
    Mets mets = analysis.document().mainMets();
    return mets != null
        ? outline.sections(mets)
        : analysis.document().records().stream()
            .map(record -> outline.record(record.mods(), ""))
            .toList();
  }

  private List<Entry> sections(Mets mets) {
    List<Entry> entries = new ArrayList<>();
    List<XmlElement> sections = mets.root().children();
    int start = 0;
    while (start < sections.size()) {
      XmlElement first = sections.get(start);
      int end = start + 1;
      if (first.name().equals("dmdSec")) {
        while (end < sections.size() && belongTogether(first, sections.get(end))) {
          end++;
        }
        entries.add(records(sections.subList(start, end)));
      } else {
        entries.add(section(first, mets));
      }
      start = end;
    }
    return entries;
  }

  private boolean belongTogether(XmlElement dmdSec, XmlElement other) {
    return other.name().equals("dmdSec")
        && (document.recordAround(other) == null || isOfPage(dmdSec) == isOfPage(other));
  }

  private boolean isOfPage(XmlElement dmdSec) {
    ModsRecord record = document.recordAround(dmdSec);
    return record != null && record.level().isPage();
  }

  private Entry records(List<XmlElement> dmdSecs) {
    XmlElement first = dmdSecs.get(0);
    return new Entry(
        captions.say(
            isOfPage(first) ? EditorText.outlinePageRecords() : EditorText.outlineRecords()),
        "",
        Kind.GROUP,
        new Span(first.span().start(), dmdSecs.get(dmdSecs.size() - 1).span().end()),
        first.nameSpan(),
        dmdSecs.stream().map(dmdSec -> record(dmdSec, dmdSec.get("ID"))).toList());
  }

  private Entry record(XmlElement element, String detail) {
    ModsRecord record = document.recordAround(element);
    return entry(
        element, record == null ? "" : captions.record(record), detail, Kind.RECORD, List.of());
  }

  private Entry section(XmlElement element, Mets mets) {
    if (element.equals(mets.physicalMap())) {
      return group(
          element, EditorText.outlinePages(), mets.pages().stream().map(this::page).toList());
    }
    if (element.equals(mets.logicalMap())) {
      return group(element, EditorText.outlineLogical(), parts(element));
    }
    return switch (element.name()) {
      case "metsHdr" -> group(element, EditorText.outlineHeader(), List.of());
      case "amdSec" -> group(element, EditorText.outlineAdministrative(), List.of());
      case "fileSec" ->
          group(
              element,
              EditorText.outlineFiles(),
              element.children("fileGrp").stream().map(this::fileGroup).toList());
      case "structLink" -> group(element, EditorText.outlineLinks(), List.of());
      default -> entry(element, "", "", Kind.GROUP, List.of());
    };
  }

  private Entry fileGroup(XmlElement group) {
    String name =
        FileRole.ofGroupId(group.get("ID")).map(role -> captions.say(role.label())).orElse("");
    return entry(group, name, group.get("ID"), Kind.GROUP, List.of());
  }

  private Entry page(Page page) {
    return entry(
        page.div(), captions.page(page.label(), page.type()), page.id(), Kind.PAGE, List.of());
  }

  private List<Entry> parts(XmlElement parent) {
    return parent.children("div").stream()
        .map(
            div ->
                entry(
                    div,
                    Captions.titled(captions.partType(div), captions.partLabel(div)),
                    div.get("ID"),
                    Kind.PART,
                    parts(div)))
        .toList();
  }

  private Entry group(XmlElement element, Message name, List<Entry> children) {
    return entry(element, captions.say(name), "", Kind.GROUP, children);
  }

  private static Entry entry(
      XmlElement element, String name, String detail, Kind kind, List<Entry> children) {
    String shown =
        Stream.of(name, detail, element.name())
            .filter(text -> !text.isBlank())
            .findFirst()
            .orElse("?");
    return new Entry(
        Captions.oneLine(shown),
        Captions.oneLine(detail),
        kind,
        element.span(),
        element.nameSpan(),
        children);
  }
}
