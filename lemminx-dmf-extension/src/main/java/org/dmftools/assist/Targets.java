package org.dmftools.assist;

import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.AssistText;
import org.dmftools.catalog.PlainText;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.document.Section;
import org.dmftools.standard.Term;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Says in one line what an element with an ID is. */
public record Targets(Analysis analysis) {
  private static final int LONGEST = 120;

  public String describe(XmlElement target) {
    return PlainText.of(description(target), LONGEST * 2);
  }

  private String description(XmlElement target) {
    ModsRecord record = analysis.document().recordAround(target);
    Page page = new Pages(analysis).around(target);
    if (record != null) {
      Section dc = record.dcSection();
      String format = dc != null && dc.element().equals(target) ? "Dublin Core" : "MODS";
      String kind = record.kind().label().in(analysis.settings().language());
      return Wording.joined(
          page == null
              ? Wording.joined(kind, PlainText.of(titleOf(record), LONGEST))
              : describe(page),
          format);
    }
    if (page != null) {
      return describe(page);
    }
    Mets mets = analysis.document().mets();
    MetsFile file = mets == null ? null : mets.file(target.get("ID"));
    if (file != null) {
      FileRole role = file.role();
      XmlAttribute href = file.href();
      return Wording.joined(
          role == null ? "" : role.label().in(analysis.settings().language()),
          href == null ? file.id() : href.value());
    }
    XmlElement wrap = target.first("mdWrap");
    return target.name().equals("div")
        ? Wording.joined(
            target.attribute("TYPE") == null ? "div" : target.get("TYPE"), target.get("LABEL"))
        : Wording.joined(target.name(), wrap == null ? "" : wrap.get("MDTYPE"));
  }

  public String describe(Page page) {
    String type =
        analysis.standard().pageTypes().find(page.type()).map(Term::name).orElse(page.type());
    return Wording.joined(
        Wording.of(analysis).say(AssistText.targetPage(page.label(), page.index() + 1)), type);
  }

  private static String titleOf(ModsRecord record) {
    return record.pageNumbers().stream()
        .map(XmlElement::value)
        .findFirst()
        .orElseGet(() -> record.mods().valueAt("titleInfo", "title"));
  }
}
