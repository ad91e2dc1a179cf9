package org.dmftools.rule.header;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.dmftools.build.SchemaLinks;
import org.dmftools.catalog.HeaderSchemaLinksText;
import org.dmftools.catalog.HeaderText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.edit.Edits;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** The root of a main METS links to the schema of each format that the file uses (DMF 7.1). */
public final class HeaderSchemaLinks implements MainMetsCheck {
  /** The usual file names. Any other may be a copy of the right schema. */
  private static final Map<String, Pattern> SCHEMAS =
      Map.of(
          Namespaces.METS, Pattern.compile("(?i)(.*/)?mets[-.\\d]*\\.xsd"),
          Namespaces.MODS, Pattern.compile("(?i)(.*/)?mods[-.\\d]*\\.xsd"),
          Namespaces.OAI_DC, Pattern.compile("(?i)(.*/)?oai_dc\\.xsd"),
          Namespaces.COPYRIGHT, Pattern.compile("(?i)(.*/)?copyrightMD\\.xsd"));

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.HEADER, Input.ADMINISTRATIVE);
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    XmlElement root = mets.root();
    XmlAttribute links = root.attribute(SchemaLinks.ATTRIBUTE);
    List<String> written = links == null ? List.of() : links.items();
    List<String> missing =
        usedIn(mets).stream().filter(namespace -> !isLinked(namespace, written)).toList();
    if (missing.isEmpty()) {
      if (links != null) {
        judgeTargets(context, links, written);
      }
      return;
    }
    // In front, since a namespace without its schema at the end would shift the pairs after it.
    String value =
        (SchemaLinks.to(missing, context.standard()) + " " + String.join(" ", written)).strip();
    context
        .report(
            links == null ? root.nameSpan() : links.nameSpan(),
            HeaderSchemaLinksText.missing(
                missing.stream().flatMap(each -> Namespaces.formatName(each).stream()).toList()))
        .atMost(missing.equals(List.of(Namespaces.COPYRIGHT)) ? Severity.HINT : Severity.WARNING)
        .fix(
            Fix.safe(
                HeaderText.fixLinkSchemas(),
                () -> List.of(Edits.setAttribute(root, SchemaLinks.ATTRIBUTE, value))));
  }

  private static void judgeTargets(CheckContext context, XmlAttribute links, List<String> written) {
    for (int i = 1; i < written.size(); i++) {
      String namespace = written.get(i - 1);
      String schema = written.get(i);
      Pattern own = SCHEMAS.get(namespace);
      if (own != null
          && !own.matcher(schema).matches()
          && SCHEMAS.values().stream().anyMatch(other -> other.matcher(schema).matches())) {
        context
            .report(
                links.nameSpan(),
                HeaderSchemaLinksText.foreign(
                    schema, SchemaLinks.to(List.of(namespace), context.standard())))
            .atMost(Severity.INFO);
        return;
      }
    }
  }

  private static List<String> usedIn(Mets mets) {
    List<String> used = new ArrayList<>(List.of(Namespaces.METS));
    if (!mets.records().isEmpty()) {
      used.add(Namespaces.MODS);
    }
    if (mets.records().stream().anyMatch(record -> record.dc() != null)) {
      used.add(Namespaces.OAI_DC);
    }
    if (!TechnicalMetadata.copyrights(mets).isEmpty()) {
      used.add(Namespaces.COPYRIGHT);
    }
    return used;
  }

  private static boolean isLinked(String namespace, List<String> written) {
    return written.contains(namespace)
        || (namespace.equals(Namespaces.OAI_DC) && written.contains(Namespaces.DC));
  }
}
