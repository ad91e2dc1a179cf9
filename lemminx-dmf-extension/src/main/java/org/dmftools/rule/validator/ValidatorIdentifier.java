package org.dmftools.rule.validator;

import com.google.common.collect.Sets;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.DcText;
import org.dmftools.catalog.IdentifierDuplicateText;
import org.dmftools.catalog.ValidatorIdentifierText;
import org.dmftools.check.Advice;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.check.ValidatorCheck;
import org.dmftools.document.DocumentKind;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.rule.support.mets.Places;
import org.dmftools.standard.ValidatorRecords;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * The validator finds a level's identifiers in Dublin Core, and meets no type twice in a record and
 * no identifier in two records.
 */
public final class ValidatorIdentifier implements ValidatorCheck {
  /** Each search reads all records. */
  private static final int MOST_SEARCHES = 20;

  private record Identifier(String type, String value) {}

  /** The identifiers of one type in a pair of sections. */
  private record Spot(String key, String type) {}

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.IDENTIFIERS, Input.MAPS);
  }

  @Override
  public void run(CheckContext context) {
    SeenSections sections = SeenSections.of(context.facts());
    // MODS comes first, since mending it mends the copy in Dublin Core.
    Set<Spot> told = checkRepeats(context, sections, true, Set.of());
    told.addAll(displacing(context, sections));
    checkRepeats(context, sections, false, told);
    PageCauses onPages = new PageCauses(context);
    for (SeenSections.Seen seen : sections.all()) {
      XmlElement dc = seen.mods() ? null : seen.record();
      ValidatorRecords.Described level = seen.level();
      if (dc == null || level == null) {
        continue;
      }
      for (String type : level.identifiers()) {
        if (dc.children().stream()
            .map(ValidatorIdentifier::ofDc)
            .noneMatch(each -> each != null && each.type().equals(type))) {
          XmlElement mods = sections.partnerRecord(seen);
          for (Draft objection : context.draftedBy(() -> reportMissing(context, dc, mods, type))) {
            onPages.tie(objection, mods == null ? dc : mods);
          }
        }
      }
    }
  }

  /**
   * Another record's identifier that stands where a mandatory one should is one fault. Mends it
   * with the missing one, and returns the places of its twins.
   */
  private static Set<Spot> displacing(CheckContext context, SeenSections sections) {
    Set<Spot> explained = new HashSet<>();
    int searches = 0;
    for (SeenSections.Seen seen : sections.all()) {
      XmlElement dc = seen.mods() ? null : seen.record();
      XmlElement mods = dc == null ? null : sections.partnerRecord(seen);
      if (dc == null || mods == null) {
        continue;
      }
      Set<Identifier> own = identifiersOf(mods, ValidatorIdentifier::ofMods);
      Set<Identifier> copied = identifiersOf(dc, ValidatorIdentifier::ofDc);
      Set<Identifier> lost = Sets.difference(own, copied);
      Set<Identifier> foreign = Sets.difference(copied, own);
      if (lost.size() != 1 || foreign.size() != 1) {
        continue;
      }
      Identifier right = lost.iterator().next();
      Identifier wrong = foreign.iterator().next();
      if (!right.type().equals("uuid")
          || wrong.type().equals("uuid")
          || searches++ > MOST_SEARCHES) {
        continue;
      }
      List<Spot> twins =
          sections.all().stream()
              .filter(other -> !other.mods() && other.record() != null)
              .filter(
                  other ->
                      identifiersOf(
                              Objects.requireNonNull(other.record()), ValidatorIdentifier::ofDc)
                          .contains(wrong))
              .map(other -> new Spot(other.key(), wrong.type()))
              .toList();
      if (twins.size() > 1) {
        explained.addAll(twins);
        XmlElement element =
            dc.children().stream()
                .filter(each -> wrong.equals(ofDc(each)))
                .findFirst()
                .orElseThrow();
        context.advise(
            Advice.prefer(
                SameFault.lacking(dc, "identifier"),
                Fixes.changeValue(context, element, right.type() + ":" + right.value(), false)));
      }
    }
    return explained;
  }

  private static Set<Identifier> identifiersOf(
      XmlElement record, Function<XmlElement, @Nullable Identifier> reading) {
    return record.children().stream()
        .flatMap(each -> Stream.ofNullable(reading.apply(each)))
        .collect(Collectors.toSet());
  }

  /** Reports what is repeated in one format and not yet told of, and returns its places. */
  @CanIgnoreReturnValue
  private static Set<Spot> checkRepeats(
      CheckContext context, SeenSections sections, boolean mods, Set<Spot> told) {
    Map<Identifier, XmlElement> firstUses = new HashMap<>();
    Set<Spot> faulty = new HashSet<>();
    for (SeenSections.Seen seen : sections.all()) {
      context.checkCancelled();
      XmlElement record = seen.mods() == mods ? seen.record() : null;
      Set<String> types = new HashSet<>();
      for (XmlElement element : record == null ? List.<XmlElement>of() : record.children()) {
        Identifier identifier = mods ? ofMods(element) : ofDc(element);
        if (identifier == null) {
          continue;
        }
        XmlElement first = firstUses.putIfAbsent(identifier, element);
        boolean typeAgain = !types.add(identifier.type());
        Spot place = new Spot(seen.key(), identifier.type());
        if ((typeAgain || first != null) && !told.contains(place)) {
          faulty.add(place);
          reportAgain(context, element, identifier, typeAgain ? null : first);
        }
      }
    }
    return faulty;
  }

  private static @Nullable Identifier ofMods(XmlElement element) {
    return element.is(Namespaces.MODS, "identifier") && !element.get("invalid").equals("yes")
        ? new Identifier(element.get("type"), element.value())
        : null;
  }

  /** One without a type is passed over. */
  private static @Nullable Identifier ofDc(XmlElement element) {
    String text = element.is(Namespaces.DC, "identifier") ? element.value() : "";
    int colon = text.indexOf(':');
    return colon < 0 ? null : new Identifier(text.substring(0, colon), text.substring(colon + 1));
  }

  private static void reportAgain(
      CheckContext context, XmlElement element, Identifier identifier, @Nullable XmlElement first) {
    Draft draft =
        context
            .report(
                element.mark(),
                first == null
                    ? ValidatorIdentifierText.sameType(identifier.type())
                    : ValidatorIdentifierText.shared(element.value(), Places.line(context, first)))
            .confirming(Prior.in(element.span()))
            .replacing(SameFault.inDublinCore(context, element));
    XmlElement record = element.parent();
    if (first != null && record != null) {
      // A record that was copied whole has that finding on its UUID.
      draft.confirming(
          Prior.in(List.of(first.valueSpan(), record.span())).of(IdentifierDuplicateText.rule()));
    }
    if (!identifier.type().equals("uuid") || first == null) {
      draft.fix(Fixes.remove(context, element, false));
    }
  }

  private static void reportMissing(
      CheckContext context, XmlElement dc, @Nullable XmlElement mods, String type) {
    XmlElement source =
        mods == null
            ? null
            : mods.children("identifier").stream()
                .filter(each -> each.get("type").equals(type) && ofMods(each) != null)
                .findFirst()
                .orElse(null);
    if (mods != null && source == null) {
      // MODS lacks it too, which is the one fault to tell of.
      return;
    }
    String value = source == null ? "" : source.value();
    List<XmlElement> identifiers =
        dc.children().stream().filter(each -> each.is(Namespaces.DC, "identifier")).toList();
    Draft draft =
        context
            .report(dc.nameSpan(), ValidatorIdentifierText.missing(type, type + ":" + value))
            .confirming(SameFault.lacking(dc, "identifier"))
            .confirming(Prior.in(identifiers.stream().map(XmlElement::span).toList()))
            .confirming(SameFault.empty(dc));
    if (value.isEmpty()) {
      return;
    }
    String text = type + ":" + value;
    draft.fix(
        identifiers.stream()
            .filter(each -> each.value().endsWith(value))
            .findFirst()
            .map(untyped -> Fixes.changeValue(context, untyped, text, true))
            .orElseGet(
                () ->
                    Fix.manual(
                        DcText.fixAdd("identifier", text),
                        () ->
                            List.of(
                                Edits.append(
                                    dc,
                                    List.of(
                                        new NewElement(Namespaces.DC, "identifier")
                                            .text(text)))))));
  }
}
