package org.dmftools.check.mets;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.build.DmdSections;
import org.dmftools.catalog.SectionContentText;
import org.dmftools.catalog.SectionOrderText;
import org.dmftools.catalog.SectionPairText;
import org.dmftools.catalog.SectionTechnicalText;
import org.dmftools.catalog.SectionText;
import org.dmftools.catalog.SectionVolumeText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.check.Names;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Section;
import org.dmftools.edit.Edits;
import org.dmftools.standard.Level;
import org.dmftools.standard.Old;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** What the metadata sections of a main METS hold, and which must exist (DMF 7.3, 7.4). */
final class Sections {
  private final CheckContext context;
  private final Mets mets;
  private final Ids ids;

  Sections(CheckContext context, Mets mets, Ids ids) {
    this.context = context;
    this.mets = mets;
    this.ids = ids;
  }

  void check() {
    mets.sections().forEach(this::checkContent);
    checkPairs();
    checkVolume();
    checkOrder();
    for (XmlElement section : mets.root().children("amdSec")) {
      Stream.concat(section.children("techMD").stream(), section.children("digiprovMD").stream())
          .findFirst()
          .ifPresent(
              part -> context.report(part.nameSpan(), SectionTechnicalText.misplaced(part.name())));
    }
  }

  private void checkContent(Section section) {
    XmlElement wrap = section.element().first("mdWrap");
    XmlElement data = section.element().first("mdWrap", "xmlData");
    if (wrap == null || data == null || data.children().isEmpty()) {
      return;
    }
    XmlElement record = section.record();
    if (record == null) {
      reportForeign(section, wrap, data.children().get(0));
      return;
    }
    checkType(wrap, section.format().name());
    Objects.requireNonNull(record.parent()).children().stream()
        .filter(other -> !other.equals(record))
        .findFirst()
        .ifPresent(other -> context.report(other.nameSpan(), SectionContentText.several()));
  }

  private void reportForeign(Section section, XmlElement wrap, XmlElement content) {
    if (!context.isReported(wrap.startTagSpan())) {
      boolean dc = section.format() == Section.Format.DC;
      String name = dc ? "dc" : "mods";
      String namespace = dc ? Namespaces.OAI_DC : Namespaces.MODS;
      Draft draft =
          context.report(
              content.nameSpan(),
              SectionContentText.foreign(content.qualifiedName(), name, namespace));
      String written = content.qualifiedName();
      if (content.namespace().equals(namespace)
          && Names.meant(content.name(), List.of(name)).isPresent()) {
        draft
            .fix(Fixes.rename(content, written.substring(0, written.indexOf(':') + 1) + name))
            .asCause();
      }
    }
  }

  private void checkType(XmlElement wrap, String format) {
    XmlAttribute type = wrap.attribute("MDTYPE");
    if (type != null
        && !type.value().isEmpty()
        && !type.value().equals(format)
        && !context.isReported(type.valueSpan())) {
      context.report(type.valueSpan(), SectionContentText.type(type.value(), format));
    }
    Hints.value(context, wrap, "MDTYPE", format, true);
  }

  private void checkPairs() {
    Set<Section> paired = new HashSet<>();
    for (ModsRecord record : mets.records()) {
      Section section = Objects.requireNonNull(record.section());
      if (record.dcSection() != null) {
        paired.add(record.dcSection());
      } else {
        reportNoDc(record, section);
      }
    }
    // A page without a record has its own finding, whose fix takes up the Dublin Core that is left.
    long barePages = mets.pages().stream().filter(page -> page.record() == null).count();
    List<Section> sections = mets.sections();
    for (int i = 0; i < sections.size(); i++) {
      Section section = sections.get(i);
      if (section.format() == Section.Format.DC
          && section.record() != null
          && !paired.contains(section)) {
        ids.excuse(section.id().replace("DCMD_", "MODSMD_"));
        // A section without a readable record has its own finding, and may be the partner.
        boolean ofPage = Old.LEVELS.ofId(section.id()).equals(Optional.of(Old.PAGE));
        if ((i == 0 || sections.get(i - 1).record() != null) && !(ofPage && barePages-- > 0)) {
          context.report(Findings.mark(section.element()), SectionPairText.noMods());
        }
      }
    }
  }

  private void reportNoDc(ModsRecord record, Section section) {
    String id = ids.of(section.element()).replace("MODSMD_", "DCMD_");
    ids.excuse(id);
    if (!ids.exists(id) || ids.isRepeated(section.id())) {
      context
          .report(section.element().nameSpan(), SectionPairText.noDc(id))
          .fix(
              Fix.manual(
                  SectionText.fixAddDc(),
                  () ->
                      List.of(
                          Edits.insertAfter(
                              section.element(),
                              List.of(DmdSections.dublinCore(record, context.profile(), id))))));
    }
  }

  private void checkVolume() {
    boolean announced =
        mets.sections().stream()
            .anyMatch(
                section ->
                    Old.LEVELS.ofId(ids.of(section.element())).equals(Optional.of(Old.VOLUME)));
    if (!announced && !mets.sections().isEmpty()) {
      context.report(mets.root().nameSpan(), SectionVolumeText.missing());
    }
  }

  private void checkOrder() {
    Level highest = Old.TITLE;
    for (ModsRecord record : mets.records()) {
      // Chapters and pictures are one level, the inner parts.
      Level level = record.level();
      if (level.compareTo(highest) < 0 && !(level == Old.CHAP && highest == Old.PICT)) {
        Span mark = Findings.mark(record.mods());
        if (!context.isReported(mark)) {
          context.report(mark, SectionOrderText.late(level.stem(), highest.stem()));
        }
        return;
      }
      highest = level;
    }
  }
}
