package org.dmftools.rule.validator;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.dmftools.build.PageMetsParts;
import org.dmftools.catalog.PremisLinkText;
import org.dmftools.catalog.PremisSectionText;
import org.dmftools.catalog.ValidatorAmdSectionText;
import org.dmftools.catalog.ValidatorText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.check.ValidatorCheck;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.MetsFile;
import org.dmftools.document.Subject;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.rule.support.PageMetsCheck;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** The validator finds each technical record of a page in the section where it looks for it. */
public final class ValidatorAmdSection implements PageMetsCheck, ValidatorCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.PAGE_METS).reading(Input.ADMINISTRATIVE, Input.FILES, Input.IDS);
  }

  @Override
  public void run(CheckContext context, TechnicalMetadata technical) {
    XmlElement later = ReadSections.laterAmdSec(technical);
    if (later != null) {
      reportLater(context, later);
    }
    ReadSections.of(technical).ifPresent(read -> check(context, read));
  }

  private static void check(CheckContext context, ReadSections read) {
    // It overlooks a section whose ID is padded. The other checks take it as mended.
    Stream.of(TechKind.values())
        .flatMap(kind -> read.of(kind).stream())
        .flatMap(section -> Stream.ofNullable(section.attribute("ID")))
        .filter(Literal::isMisread)
        .forEach(id -> ValidatorValue.unreadable(context, id));
    for (TechKind kind : List.of(TechKind.OBJECT, TechKind.EVENT, TechKind.AGENT)) {
      read.of(kind).forEach(section -> checkUnwrapped(context, section));
    }
    for (Subject subject : List.of(Subject.SCAN, Subject.MASTER, Subject.ALTO)) {
      checkOne(context, read, TechKind.OBJECT, subject);
      if (subject != Subject.ALTO) {
        checkOne(context, read, TechKind.MIX, subject);
      }
    }
    checkAny(context, read, TechKind.EVENT);
    checkAny(context, read, TechKind.AGENT);
  }

  private static void reportLater(CheckContext context, XmlElement amdSec) {
    XmlElement first = Objects.requireNonNull(amdSec.parent()).children("amdSec").get(0);
    context
        .report(amdSec.nameSpan(), ValidatorAmdSectionText.later())
        .confirming(Prior.at(amdSec.nameSpan()).of(PremisSectionText.rule()))
        .confirming(SameFault.empty(first))
        .fix(
            Fix.safe(
                ValidatorText.fixMoveFirst(),
                () ->
                    List.of(
                        Edits.insertBefore(first, List.of(NewElement.moved(amdSec))),
                        Edits.discard(amdSec))));
  }

  private static void checkUnwrapped(CheckContext context, XmlElement section) {
    for (XmlElement wrapper : TechnicalMetadata.contentOf(section)) {
      if (wrapper.is(Namespaces.PREMIS, "premis") && !wrapper.children().isEmpty()) {
        List<NewElement> records = wrapper.children().stream().map(NewElement::moved).toList();
        context
            .report(wrapper.nameSpan(), ValidatorAmdSectionText.wrapped())
            .fix(
                new Fix(
                    ValidatorText.fixUnwrap(),
                    records.size() == 1,
                    () -> List.of(Edits.discard(wrapper), Edits.insertAfter(wrapper, records))));
      }
    }
  }

  private static void checkOne(
      CheckContext context, ReadSections read, TechKind kind, Subject subject) {
    String id = kind.id(subject.number());
    List<XmlElement> sections =
        read.of(kind).stream().filter(section -> section.get("ID").equals(id)).toList();
    if (sections.size() > 1 && kind == TechKind.OBJECT && subject != Subject.SCAN) {
      context
          .report(sections.get(1).nameSpan(), ValidatorAmdSectionText.twice(id))
          .confirming(Prior.in(sections.stream().map(XmlElement::startTagSpan).toList()));
    }
    if (!sections.isEmpty()) {
      return;
    }
    TechRecord record = read.technical().find(kind, subject).orElse(null);
    if (record != null && record.embedded()) {
      Draft draft =
          context.report(record.element().nameSpan(), ValidatorAmdSectionText.embedded(id));
      if (context.document().ids().element(id) == null) {
        draft.fix(
            Fix.safe(ValidatorText.fixOwnSection(id), () -> moveOut(read.technical(), record, id)));
      }
      return;
    }
    Draft draft =
        context.report(
            read.amdSec().nameSpan(), ValidatorAmdSectionText.missing(id, subject.label()));
    if (record != null) {
      draft.confirming(ReadSections.onPlaceOf(record));
    } else if (read.technical().all().isEmpty()) {
      draft.confirming(read.onAbsenceOf(kind));
    } else {
      draft.confirming(read.onAbsenceOf(kind).naming(id)).confirming(read.inUnread(kind));
    }
  }

  private static List<Edit> moveOut(TechnicalMetadata technical, TechRecord mix, String id) {
    XmlElement extension = Objects.requireNonNull(mix.element().parent());
    NewElement section = PageMetsParts.section(TechKind.MIX, id, NewElement.moved(mix.element()));
    List<Edit> edits = new ArrayList<>();
    edits.add(Edits.discard(extension.children().size() == 1 ? extension : mix.element()));
    edits.add(Edits.insertAfter(mix.section(), List.of(section)));
    for (MetsFile file : technical.mets().files()) {
      List<String> named = TechnicalMetadata.admids(file.element());
      if (named.contains(mix.sectionId()) && !named.contains(id)) {
        edits.add(Edits.setAttribute(file.element(), "ADMID", String.join(" ", named) + " " + id));
      }
    }
    return edits;
  }

  private static void checkAny(CheckContext context, ReadSections read, TechKind kind) {
    if (!read.of(kind).isEmpty()) {
      return;
    }
    Draft draft =
        context.report(
            read.amdSec().nameSpan(), ValidatorAmdSectionText.none(kind.elementName(), kind.id(1)));
    read.technical().all(kind).forEach(record -> draft.confirming(ReadSections.onPlaceOf(record)));
    draft.confirming(read.inUnread(kind));
    if (kind == TechKind.EVENT || read.technical().all().isEmpty()) {
      draft.confirming(read.onAbsenceOf(kind));
    }
    draft.confirming(
        Prior.in(
                PremisReference.to(kind, read).stream().map(link -> link.element().span()).toList())
            .of(PremisLinkText.rule()));
  }
}
