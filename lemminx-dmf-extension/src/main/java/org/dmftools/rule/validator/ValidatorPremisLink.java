package org.dmftools.rule.validator;

import com.google.common.base.Strings;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.PremisLinkText;
import org.dmftools.catalog.ValidatorPremisLinkText;
import org.dmftools.catalog.ValidatorText;
import org.dmftools.check.Advice;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Prior;
import org.dmftools.check.ValidatorCheck;
import org.dmftools.document.Subject;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.pack.PathInPackage;
import org.dmftools.rule.premis.PremisLinkTarget;
import org.dmftools.rule.support.PageMetsCheck;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlText;

/** Each PREMIS link repeats both the type and the value of an identifier on its page. */
public final class ValidatorPremisLink implements PageMetsCheck, ValidatorCheck {
  private static final int MOST_OFFERED = 8;

  /** With more broken links than a page has, the search for each one's cause is left out. */
  private static final int MOST_EXPLAINED = 50;

  @Override
  public void run(CheckContext context, TechnicalMetadata technical) {
    ReadSections.of(technical)
        .ifPresent(
            read ->
                Stream.of(TechKind.OBJECT, TechKind.EVENT, TechKind.AGENT)
                    .forEach(kind -> check(context, read, kind)));
  }

  private static void check(CheckContext context, ReadSections read, TechKind kind) {
    List<PremisReference> targets =
        read.records(kind).stream()
            .flatMap(record -> PremisReference.identifying(record).stream())
            .toList();
    Set<PremisReference.Key> known =
        targets.stream().map(PremisReference::key).collect(Collectors.toSet());
    List<PremisReference> all = PremisReference.to(kind, read);
    adviseStandard(context, all, targets);
    Map<PremisReference.Key, List<PremisReference>> broken =
        all.stream()
            .filter(link -> link.isFollowed() && !known.contains(link.key()))
            .collect(
                Collectors.groupingBy(
                    PremisReference::key, LinkedHashMap::new, Collectors.toList()));
    for (List<PremisReference> links : broken.values()) {
      if (broken.size() > MOST_EXPLAINED) {
        reportValue(context, read, kind, links, List.of());
      } else {
        explain(context, read, kind, links, targets);
      }
    }
  }

  /**
   * The standard's finding gets the certain fix too, whether or not the validator reads the link.
   */
  private static void adviseStandard(
      CheckContext context, List<PremisReference> all, List<PremisReference> targets) {
    Set<String> values =
        targets.stream().map(target -> target.value().value()).collect(Collectors.toSet());
    all.stream()
        .filter(link -> !values.contains(link.value().value()))
        .collect(
            Collectors.groupingBy(
                PremisReference::bareKey, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .limit(MOST_EXPLAINED)
        .forEach(
            links ->
                certainFix(links, targets)
                    .ifPresent(
                        fix ->
                            context.advise(
                                Advice.prefer(on(links).of(PremisLinkText.rule()), fix))));
  }

  private static Optional<Fix> certainFix(
      List<PremisReference> links, List<PremisReference> targets) {
    List<PremisReference> named =
        targets.stream()
            .filter(target -> isFilled(target) && isNamedBy(links.get(0), target))
            .toList();
    return named.stream().map(PremisReference::record).distinct().count() == 1
        ? Optional.of(linkTo(links, named.get(0), true))
        : Optional.empty();
  }

  private static void explain(
      CheckContext context,
      ReadSections read,
      TechKind kind,
      List<PremisReference> links,
      List<PremisReference> targets) {
    PremisReference link = links.get(0);
    List<PremisReference> sameValue =
        targets.stream()
            .filter(target -> target.value().value().equals(link.value().value()))
            .sorted(Comparator.comparing(target -> !target.bareKey().equals(link.bareKey())))
            .toList();
    Draft draft =
        sameValue.isEmpty()
            ? reportValue(context, read, kind, links, targets)
            : reportNearMiss(context, links, sameValue);
    // Else the fault may lie with the record that is meant.
    for (TechRecord record : read.technical().all(kind)) {
      List<PremisReference> own = PremisReference.identifying(record.element());
      if (own.stream().anyMatch(identifier -> identifier.key().equals(link.key()))) {
        draft.confirming(ReadSections.onPlaceOf(record));
      } else if (record.identifiers().isEmpty()) {
        draft.confirming(SameFault.lacking(record.element(), kind.elementName() + "Identifier"));
        draft.confirming(SameFault.empty(record.element()));
      } else {
        draft.confirming(Prior.in(record.identifiers().stream().map(XmlElement::span).toList()));
      }
    }
    if (sameValue.isEmpty()) {
      draft.confirming(read.inUnread(kind)).confirming(read.onAbsenceOf(kind));
      if (kind == TechKind.OBJECT) {
        draft.confirming(Prior.at(read.amdSec().nameSpan()).naming(kind.id(Subject.ALTO.number())));
      }
    }
  }

  @CanIgnoreReturnValue
  private static Draft reportValue(
      CheckContext context,
      ReadSections read,
      TechKind kind,
      List<PremisReference> links,
      List<PremisReference> targets) {
    PremisReference link = links.get(0);
    Draft draft =
        context
            .report(
                link.value().mark(),
                ValidatorPremisLinkText.value(kind.elementName(), link.value().value()))
            .confirming(on(links));
    Optional<Fix> certain = certainFix(links, targets);
    if (certain.isPresent()) {
      return draft.fix(certain.get());
    }
    targets.stream()
        .filter(ValidatorPremisLink::isFilled)
        .filter(target -> links.stream().noneMatch(each -> each.record().equals(target.record())))
        .sorted(Comparator.comparingInt(target -> -likeness(link, target)))
        .limit(MOST_OFFERED)
        .filter(
            target ->
                links.stream()
                    .allMatch(
                        each ->
                            PremisLinkTarget.allows(
                                read.technical(), each.element(), each.record(), target.record())))
        .forEach(target -> draft.fix(linkTo(links, target, false)));
    return draft;
  }

  private static Draft reportNearMiss(
      CheckContext context, List<PremisReference> links, List<PremisReference> sameValue) {
    PremisReference link = links.get(0);
    PremisReference target = sameValue.get(0);
    if (target.bareKey().equals(link.bareKey())) {
      return context
          .report(link.value().mark(), ValidatorPremisLinkText.padded(link.value().value()))
          .confirming(on(links))
          .fix(
              Fix.safe(
                  ValidatorText.fixPlainValue(),
                  () ->
                      Stream.concat(links.stream(), Stream.of(target))
                          .flatMap(each -> rewrite(each, each.bareKey()))
                          .toList()));
    }
    Draft draft =
        context
            .report(
                link.type().mark(),
                ValidatorPremisLinkText.type(
                    link.type().value(), link.value().value(), target.type().value()))
            .confirming(on(links));
    sameValue.stream()
        .filter(ValidatorPremisLink::isFilled)
        .limit(MOST_OFFERED)
        .forEach(each -> draft.fix(linkTo(links, each, sameValue.size() == 1)));
    return draft;
  }

  private static Prior on(List<PremisReference> links) {
    return Prior.in(links.stream().map(link -> link.element().span()).toList());
  }

  private static boolean isFilled(PremisReference identifier) {
    return !identifier.type().value().isEmpty() && !identifier.value().value().isEmpty();
  }

  /** A link may name a record by its section's ID or its file, or differ only in case. */
  private static boolean isNamedBy(PremisReference link, PremisReference target) {
    String written = link.value().value();
    String name = PathInPackage.nameOf(written.replace('\\', '/'));
    return !name.isEmpty()
        && (written.equalsIgnoreCase(target.value().value())
            || written.equals(target.section().get("ID"))
            || name.equalsIgnoreCase(target.record().valueAt("originalName")));
  }

  private static int likeness(PremisReference link, PremisReference target) {
    return Strings.commonPrefix(link.value().value(), target.value().value()).length();
  }

  private static Fix linkTo(List<PremisReference> links, PremisReference target, boolean safe) {
    PremisReference.Key key = target.bareKey();
    return new Fix(
        ValidatorText.fixLinkTo(key.value(), key.type()),
        safe,
        () -> links.stream().flatMap(link -> rewrite(link, key)).toList());
  }

  private static Stream<Edit> rewrite(PremisReference reference, PremisReference.Key key) {
    return Stream.concat(
        rewrite(reference.type(), key.type()), rewrite(reference.value(), key.value()));
  }

  private static Stream<Edit> rewrite(XmlElement part, String value) {
    if (Literal.of(part).equals(value)) {
      return Stream.empty();
    }
    return Stream.of(
        Literal.of(part).equals(part.value())
            ? Edits.setValue(part, value)
            : new Edit(part.contentSpan(), XmlText.escape(value)));
  }
}
