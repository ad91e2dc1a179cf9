package org.dmftools.rule.validator;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.build.PageMetsParts;
import org.dmftools.catalog.ValidatorValueText;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.Advice;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.check.Prior;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechRecord;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.pack.MainEntries;
import org.dmftools.pack.MetsSummary;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** The fixes of objections to a page's METS that no row of a profile can state. */
final class PageProfileHints {
  private static final Pattern STARTS_WITH_DAY = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)[TZ+-].*");
  private static final String PREMIS_PREFIX = "premis";

  private PageProfileHints() {}

  static void onRoot(CheckContext context, XmlElement root) {
    Optional<MainEntries> main = context.analysis().mainMets().map(MetsSummary::entries);
    main.map(MainEntries::label).ifPresent(label -> fill(context, root, "LABEL", label));
    fill(context, root, "TYPE", context.standard().family().metsNames().type());
    if (root.first("metsHdr") == null && !root.children().isEmpty()) {
      NewElement header = PageMetsParts.header(main.map(MainEntries::agents).orElse(List.of()));
      Hints.child(
          context,
          root,
          "<metsHdr>",
          Fix.safe(
              ValueText.fixAddElement("<metsHdr>"),
              () -> List.of(Edits.insertBefore(root.children().get(0), List.of(header)))));
    }
  }

  private static void fill(CheckContext context, XmlElement root, String name, String value) {
    if (root.get(name).isEmpty() && !value.isEmpty()) {
      Hints.value(context, root, name, value, true);
    }
  }

  /** The validator wants more of a wrapper than the standard does. */
  static void onBareSection(CheckContext context, XmlElement section, TechKind kind) {
    NewElement wrap = PageMetsParts.emptyWrap(kind);
    Hints.child(
        context,
        section,
        "<mdWrap>",
        Fix.manual(
                ValueText.fixAddElement("<mdWrap>"),
                () -> List.of(Edits.append(section, List.of(wrap))))
            .leavingBlanks(true));
  }

  static void onRecord(CheckContext context, TechRecord record) {
    XmlElement element = record.element();
    for (XmlElement date : element.all("preservationLevel", "preservationLevelDateAssigned")) {
      Matcher day = STARTS_WITH_DAY.matcher(date.value());
      if (day.matches()) {
        prefer(context, date, Fixes.changeValue(context, date, day.group(1), true));
      }
    }
    XmlAttribute type = element.attribute("xsi:type");
    if (type != null && !type.value().startsWith(PREMIS_PREFIX + ":")) {
      offerUsualPrefix(context, type);
    }
    // No type of a target suits both the validator and the schema of MIX.
    for (XmlElement target :
        element.all("ImageAssessmentMetadata", "ImageColorEncoding", "TargetData")) {
      target
          .children("targetType")
          .forEach(each -> prefer(context, each, Fixes.remove(target, false)));
    }
  }

  private static void offerUsualPrefix(CheckContext context, XmlAttribute type) {
    XmlElement object = type.owner();
    String bound = object.namespaceOf(PREMIS_PREFIX);
    if (bound != null && !bound.equals(Namespaces.PREMIS)) {
      return;
    }
    String usual = PREMIS_PREFIX + ":" + type.value().substring(type.value().indexOf(':') + 1);
    char quote = type.quote();
    String declaration = " xmlns:" + PREMIS_PREFIX + "=" + quote + Namespaces.PREMIS + quote;
    prefer(
        context,
        type,
        Fixes.changeValue(context, type, usual, true)
            .and(
                () ->
                    bound == null
                        ? List.of(Edit.insert(object.nameSpan().end(), declaration))
                        : List.of()));
  }

  private static void prefer(CheckContext context, XmlValue node, Fix fix) {
    context.advise(Advice.prefer(Prior.at(node.mark()).of(ValidatorValueText.rule()), fix));
  }
}
