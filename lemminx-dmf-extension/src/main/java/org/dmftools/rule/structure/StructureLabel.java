package org.dmftools.rule.structure;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.StructureLabelText;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.crosswalk.Words;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edits;
import org.dmftools.rule.support.Alike;
import org.dmftools.rule.support.mets.LogicalMap;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.PartPages;
import org.dmftools.standard.Level;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * The LABEL of a logical div is the title of what it stands for. Producers shorten titles and add
 * numbers to them, so only a label that shares nothing with the record is reported.
 */
public final class StructureLabel implements MainMetsCheck {
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");

  /** What the DMF has a part called when it has no title. */
  private static final String NO_TITLE = "untitled";

  /** The labels that one record's title should stand in. */
  private record Strangers(ModsRecord record, String title, List<XmlAttribute> labels) {}

  @Override
  public Scope scope() {
    return MainMetsCheck.super.scope().alsoReading(Input.TITLES);
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    LogicalMap logical = LogicalMap.of(context.facts());
    Map<XmlElement, Strangers> byRecord = new LinkedHashMap<>();
    Map<XmlElement, Set<String>> words = new HashMap<>();
    Set<String> ofSet =
        mets.records().stream()
            .filter(record -> record.level().isShared())
            .flatMap(record -> wordsOf(record.mods()).stream())
            .collect(Collectors.toSet());
    for (XmlElement div : logical.divs()) {
      XmlAttribute label = div.attribute("LABEL");
      ModsRecord record = label == null ? null : recordOf(context, div, logical);
      String title = record == null ? "" : titleOf(record);
      if (label == null || record == null || title.isEmpty() || title.equalsIgnoreCase(NO_TITLE)) {
        continue;
      }
      List<String> written = wordsOf(label.value());
      if (!written.isEmpty()
          && !wordsOf(title).isEmpty()
          && written.stream()
              .noneMatch(words.computeIfAbsent(record.mods(), StructureLabel::wordsOf)::contains)
          && !(record.kind().isOneOfMany() && written.stream().anyMatch(ofSet::contains))
          && !Words.key(label.value()).contains(Words.key(title))) {
        byRecord
            .computeIfAbsent(
                record.mods(), unused -> new Strangers(record, title, new ArrayList<>()))
            .labels()
            .add(label);
      }
    }
    Alike.report(
        context, List.copyOf(byRecord.values()), StructureLabel::faultsOf, StructureLabel::report);
  }

  /** Outside a set, the root of the map has no record but that of the owner of the pages. */
  private static @Nullable ModsRecord recordOf(
      CheckContext context, XmlElement div, LogicalMap logical) {
    if (div.equals(logical.root()) && div.attribute("DMDID") == null) {
      return context
          .document()
          .pageOwner()
          .filter(owner -> !owner.kind().isOneOfMany())
          .orElse(null);
    }
    // A page bears the title of the work; inside a part, that may as well be the part's.
    if (logical.is(div, Level::isPage)) {
      return Objects.equals(div.parent(), logical.owner())
          ? context.document().pageOwner().orElse(null)
          : null;
    }
    ModsRecord record = PartPages.of(context.facts()).recordOf(div);
    return record != null && record.level() == logical.level(div) ? record : null;
  }

  /** An annex has its own name in {@code partName}. */
  private static String titleOf(ModsRecord record) {
    String own = record.level().isAnnex() ? record.mods().valueAt("titleInfo", "partName") : "";
    return own.isEmpty() ? record.mods().valueAt("titleInfo", "title") : own;
  }

  private static Set<String> wordsOf(XmlElement mods) {
    return mods.children("titleInfo").stream()
        .flatMap(info -> info.children().stream())
        .flatMap(part -> wordsOf(part.value()).stream())
        .collect(Collectors.toSet());
  }

  private static List<String> wordsOf(String text) {
    return Words.of(ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll(""));
  }

  /** Where Dublin Core disagrees too, it is the title that has changed. */
  private static Prior faultsOf(Strangers each) {
    return Prior.in(
        Stream.of(
                each.labels().stream().map(label -> label.owner().startTagSpan()),
                each.record().mods().children("titleInfo").stream().map(XmlElement::span),
                each.record().dc("title").stream().map(XmlElement::span))
            .flatMap(Function.identity())
            .toList());
  }

  private static void report(CheckContext context, Strangers each, Object others) {
    XmlAttribute first = each.labels().get(0);
    context
        .report(
            first.valueSpan(), StructureLabelText.unrelated(first.value(), each.title(), others))
        .fix(
            Fix.manual(
                ValueText.fixChange(each.title()),
                () ->
                    each.labels().stream()
                        .map(label -> Edits.setValue(label, each.title()))
                        .toList()));
  }
}
