package org.dmftools.rule.reference;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Objects;
import java.util.Optional;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.ReferenceText;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.edit.Edits;
import org.dmftools.rule.support.mets.MeantIds;
import org.dmftools.rule.support.mets.Places;
import org.dmftools.rule.support.mets.TargetKind;
import org.dmftools.rule.support.mets.TracedReferences.Slip;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/**
 * How a broken reference is reported and mended, whether its ID is unknown or of the wrong kind.
 */
final class SlipReports {
  /** A rule's complaint, made of the parts that both have. */
  interface Wording {
    Complaint of(String attribute, String id, Message expected, Object suggestion, Object count);
  }

  private SlipReports() {}

  @CanIgnoreReturnValue
  static Draft report(CheckContext context, Slip slip, MeantIds ids, Wording wording) {
    int count = slip.pointers().size();
    XmlElement meant = slip.meant();
    String meantId = meant == null ? "" : ids.of(meant);
    Draft draft =
        context
            .report(
                slip.span(),
                wording.of(
                    slip.attribute(),
                    slip.id(),
                    slip.expected(),
                    Places.suggestion(meantId),
                    count == 1 ? "" : ReferenceText.count(count)))
            .clause(clause(context.document().kind(), slip.attribute()));
    emptySection(context.document(), slip).ifPresent(section -> draft.unless(Prior.in(section)));
    if (meantId.isEmpty()) {
      offerWithoutTarget(context, slip, draft);
    } else {
      draft.fix(
          Fix.manual(
              ReferenceText.fixPoint(meantId),
              () -> slip.pointers().stream().map(pointer -> pointer.pointTo(meantId)).toList()));
    }
    return draft;
  }

  private static void offerWithoutTarget(CheckContext context, Slip slip, Draft draft) {
    // A restored page takes its label and type from its record.
    context.alsoReads(Input.PARTS, Input.GENRES);
    Fix restoration = LostPages.of(context.facts()).fixes().get(slip.id());
    if (restoration != null) {
      draft.fix(restoration).asCause();
    } else if (slip.expected().equals(ReferenceText.toPageDiv())) {
      draft.fix(
          Fix.manual(
              ValueText.fixRemoveElement("smLink"),
              () ->
                  slip.pointers().stream()
                      .map(pointer -> Edits.remove(pointer.element()))
                      .toList()));
    }
  }

  /** Where the table says so, if the mandatory section that the slip leads into holds nothing. */
  private static Optional<Span> emptySection(DmfDocument document, Slip slip) {
    if (!slip.ofAnyTarget()) {
      return Optional.empty();
    }
    Mets mets = Objects.requireNonNull(document.mets());
    TargetKind kind = TargetKind.of(slip.attribute());
    XmlElement section = mets.root().first(kind == TargetKind.FILE ? "fileSec" : "amdSec");
    Optional<XmlElement> emptyGroup =
        mets.root().all("fileSec", "fileGrp").stream().filter(XmlElement::isEmpty).findFirst();
    if (kind == TargetKind.FILE
        && document.kind() == DocumentKind.PAGE_METS
        && emptyGroup.isPresent()
        && !mets.files().isEmpty()) {
      return emptyGroup.map(XmlElement::nameSpan);
    }
    boolean empty =
        kind == TargetKind.FILE
            ? mets.files().isEmpty()
            : kind == TargetKind.ADMINISTRATIVE
                && document.kind() == DocumentKind.PAGE_METS
                && (section == null || section.isEmpty());
    return empty
        ? Optional.of(section == null ? mets.root().nameSpan() : section.span())
        : Optional.empty();
  }

  private static String clause(DocumentKind kind, String attribute) {
    if (kind == DocumentKind.PAGE_METS) {
      return attribute.equals("ADMID") ? "DMF 7.5.2" : "DMF 7.6.2";
    }
    return attribute.startsWith("xlink:") ? "DMF 7.7" : "DMF 7.6.1";
  }
}
