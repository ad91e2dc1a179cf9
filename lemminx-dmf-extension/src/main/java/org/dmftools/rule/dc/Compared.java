package org.dmftools.rule.dc;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.DcText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.crosswalk.Comparison;
import org.dmftools.crosswalk.DcValue;
import org.dmftools.crosswalk.Mapping;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.Standard;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** A record that has Dublin Core, and how that departs from its MODS. */
record Compared(ModsRecord record, XmlElement dc, Comparison comparison) {
  /** A record is compared when a rule first asks for it, and only once. */
  private static final class Known {
    private final Map<XmlElement, Compared> byMods = new ConcurrentHashMap<>();
  }

  /** Null for a record without Dublin Core. */
  static @Nullable Compared of(CheckContext context, ModsRecord record) {
    XmlElement dc = record.dc();
    if (dc == null) {
      return null;
    }
    Standard standard = context.standard();
    return context
        .facts()
        .get(Known.class, unused -> new Known())
        .byMods
        .computeIfAbsent(
            record.mods(),
            unused ->
                new Compared(
                    record,
                    dc,
                    new Comparison(record, standard, dc, Mapping.values(record, standard))));
  }

  /** Whether nothing is written yet, which is one fault rather than one for each value. */
  boolean isBlank() {
    return dc.isEmpty() && !comparison.values().isEmpty();
  }

  /** The fix of every departure at once, which each finding offers beside its own. */
  Fix refresh() {
    return Fix.manual(DcText.fixRefresh(), comparison::refresh);
  }

  /** The findings on the MODS element of a value, which explain why its copy departs. */
  static Prior faultOfSource(DcValue value) {
    return Prior.in(value.source().span());
  }

  /** Reports an element that contradicts a value, with the fixes that make it agree. */
  @CanIgnoreReturnValue
  Draft report(
      CheckContext context, Comparison.Conflict conflict, Complaint complaint, boolean safe) {
    XmlElement element = conflict.element();
    String text = conflict.text();
    return context
        .report(element.mark(), complaint)
        .under(conflict.value().row())
        .unless(faultOfSource(conflict.value()))
        .unless(Prior.in(element.span()))
        .fix(
            text == null
                ? Fixes.remove(element, false)
                : Fixes.changeValue(context, element, text, safe))
        .fix(refresh());
  }
}
