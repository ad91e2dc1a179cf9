package org.dmftools.rule.validator;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.IdDuplicateText;
import org.dmftools.catalog.PageRecordMissingText;
import org.dmftools.catalog.ValidatorSectionText;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.check.ValidatorCheck;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.document.Section;
import org.dmftools.edit.Edits;
import org.dmftools.rule.support.mets.Places;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The validator finds both sections of each description by their IDs, and a record in each. */
public final class ValidatorSection implements ValidatorCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.IDS, Input.MAPS);
  }

  @Override
  public void run(CheckContext context) {
    Mets mets = context.document().mainMets();
    if (mets == null) {
      return;
    }
    SeenSections seen = SeenSections.of(context.facts());
    List<Section> sections = mets.sections();
    for (int i = 0; i < sections.size(); i++) {
      XmlElement element = sections.get(i).element();
      Complaint complaint = complaint(sections.get(i), seen);
      if (complaint == null) {
        continue;
      }
      List<Span> neighbours =
          sections.subList(Math.max(0, i - 1), Math.min(sections.size(), i + 2)).stream()
              .map(section -> section.element().startTagSpan())
              .toList();
      Draft draft = context.report(Places.mark(element), complaint);
      if (complaint.equals(ValidatorSectionText.noRecord())) {
        draft.confirming(Prior.in(wrapping(element)));
      } else {
        draft
            .confirming(Prior.in(element.startTagSpan()))
            .confirming(Prior.in(neighbours))
            .confirming(onTwin(sections.get(i), seen))
            .confirming(Prior.in(mets.root().span()).of(PageRecordMissingText.rule()));
        offerId(context, draft, sections.get(i), seen);
      }
    }
  }

  /** Of two sections with one ID, the standard blames the one that is out of place. */
  private static Prior onTwin(Section section, SeenSections sections) {
    SeenSections.Seen first = sections.withId(section.id());
    return Prior.in(first == null ? List.of() : List.of(first.section().element().startTagSpan()))
        .of(IdDuplicateText.rule());
  }

  private static @Nullable Complaint complaint(Section section, SeenSections sections) {
    SeenSections.Seen seen = sections.withId(section.id());
    if (seen == null || seen.level() == null) {
      Optional<String> id = readableId(section, sections);
      if (id.isPresent()) {
        return ValidatorSectionText.id(section.id(), id.get());
      }
    }
    if (seen == null) {
      return null;
    }
    if (!seen.section().equals(section)) {
      return ValidatorSectionText.again(section.id());
    }
    if (sections.withId(sections.partnerId(seen)) == null) {
      return ValidatorSectionText.partner(sections.partnerId(seen));
    }
    return seen.level() != null && seen.record() == null ? ValidatorSectionText.noRecord() : null;
  }

  /** The ID that it looks for, once it has met a level's word in another. */
  private static Optional<String> readableId(Section section, SeenSections sections) {
    String id = section.id();
    String number = id.substring(CharMatcher.inRange('0', '9').trimTrailingFrom(id).length());
    return sections
        .levelNamedIn(id)
        .map(
            level ->
                sections.prefix(section.format() != Section.Format.DC)
                    + "_"
                    + level.stem()
                    + "_"
                    + (number.isEmpty() ? "0001" : number));
  }

  private static void offerId(
      CheckContext context, Draft draft, Section section, SeenSections sections) {
    XmlAttribute id = section.element().attribute("ID");
    IdIndex ids = context.document().ids();
    readableId(section, sections)
        .filter(right -> ids.element(right) == null)
        .ifPresent(
            right -> {
              if (id != null) {
                draft.fix(
                    Fix.manual(ValueText.fixChange(right), () -> Edits.renameId(ids, id, right)));
              }
            });
  }

  /** The start tags down to where the record should be. */
  private static List<Span> wrapping(XmlElement section) {
    List<Span> tags = new ArrayList<>();
    List<XmlElement> depth = List.of(section);
    for (int i = 0; i < 4; i++) {
      depth.forEach(element -> tags.add(element.startTagSpan()));
      depth = depth.stream().flatMap(element -> element.children().stream()).toList();
    }
    return tags;
  }
}
