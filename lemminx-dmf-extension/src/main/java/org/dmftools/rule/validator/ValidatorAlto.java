package org.dmftools.rule.validator;

import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dmftools.catalog.ValidatorAltoText;
import org.dmftools.catalog.ValidatorText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Scope;
import org.dmftools.check.ValidatorCheck;
import org.dmftools.document.DocumentKind;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.standard.OlderAlto;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** ALTO uses nothing that the validator's older schema lacks. Each kind of use is one finding. */
public final class ValidatorAlto implements ValidatorCheck {
  private static final Pattern WHOLE = Pattern.compile("[+-]?\\d+");
  private static final String LANGUAGE = "LANG";
  private static final String OLDER_LANGUAGE = "language";

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.ALTO);
  }

  @Override
  public void run(CheckContext context) {
    XmlElement root = Objects.requireNonNull(context.document().tree().root());
    context
        .standard()
        .validator()
        .olderAlto()
        .filter(older -> older.namespace().equals(root.namespace()))
        .ifPresent(older -> check(context, root, older));
  }

  private static void check(CheckContext context, XmlElement root, OlderAlto older) {
    Map<List<String>, List<XmlAttribute>> later = new LinkedHashMap<>();
    List<XmlAttribute> fractions = new ArrayList<>();
    root.walk(
        element -> {
          for (XmlAttribute attribute : present(element, older.laterAttributes())) {
            later
                .computeIfAbsent(
                    List.of(element.name(), attribute.name()), unused -> new ArrayList<>())
                .add(attribute);
          }
          for (XmlAttribute attribute : present(element, older.wholeNumbers())) {
            if (isFraction(attribute)) {
              fractions.add(attribute);
            }
          }
        });
    for (XmlElement child : root.children()) {
      if (older.laterElements().contains(child.name())) {
        context
            .report(child.nameSpan(), ValidatorAltoText.element(child.name()))
            .confirming(SameFault.on(child))
            .fix(Fixes.remove(child, child.isEmpty()));
      }
    }
    later.values().forEach(attributes -> reportLater(context, attributes));
    if (!fractions.isEmpty()) {
      reportFractions(context, fractions);
    }
  }

  private static List<XmlAttribute> present(
      XmlElement element, ImmutableSetMultimap<String, String> names) {
    List<XmlAttribute> found = new ArrayList<>(0);
    List<String> wanted = names.get(element.name()).asList();
    for (int i = 0; i < wanted.size(); i++) {
      String name = wanted.get(i);
      XmlAttribute attribute = element.attribute(name);
      if (attribute != null) {
        found.add(attribute);
      }
    }
    return found;
  }

  /** What is no number at all breaks the standard's own schema. */
  private static boolean isFraction(XmlAttribute attribute) {
    return !WHOLE.matcher(attribute.value()).matches()
        && Doubles.tryParse(attribute.value()) != null;
  }

  private static void reportLater(CheckContext context, List<XmlAttribute> attributes) {
    XmlAttribute first = attributes.get(0);
    Draft draft =
        context
            .report(
                first.nameSpan(), ValidatorAltoText.attribute(first.name(), first.owner().name()))
            .confirming(SameFault.on(first));
    // A block of text had its language before, under another name.
    if (first.name().equals(LANGUAGE) && first.owner().name().equals("TextBlock")) {
      draft.fix(
          Fix.safe(
              ValidatorText.fixRenameAll(OLDER_LANGUAGE),
              () -> attributes.stream().map(ValidatorAlto::asOlderLanguage).toList()));
    } else {
      draft.fix(
          Fix.manual(
              ValidatorText.fixRemoveAll(first.name()),
              () -> attributes.stream().map(Edits::remove).toList()));
    }
  }

  private static Edit asOlderLanguage(XmlAttribute language) {
    return language.owner().attribute(OLDER_LANGUAGE) == null
        ? new Edit(language.nameSpan(), OLDER_LANGUAGE)
        : Edits.remove(language);
  }

  private static void reportFractions(CheckContext context, List<XmlAttribute> fractions) {
    XmlAttribute first = fractions.get(0);
    Draft draft =
        context
            .report(first.mark(), ValidatorAltoText.whole(first.value()))
            .confirming(SameFault.on(first));
    if (fractions.stream().allMatch(each -> Math.abs(numberIn(each)) < Integer.MAX_VALUE)) {
      draft.fix(
          Fix.safe(
              ValidatorText.fixRound(),
              () ->
                  fractions.stream()
                      .map(each -> Edits.setValue(each, Long.toString(Math.round(numberIn(each)))))
                      .toList()));
    }
  }

  private static double numberIn(XmlAttribute fraction) {
    return Double.parseDouble(fraction.value());
  }
}
