package org.dmftools.assist.snippet;

import java.util.List;
import java.util.Map;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.TabStops;
import org.dmftools.document.CataloguingRules;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Old;
import org.dmftools.standard.RecordKind;

/** The sections that a record's snippet writes, for commands that know its values already. */
public final class NewRecord {
  private NewRecord() {}

  /**
   * The MODS section, then the Dublin Core section.
   *
   * @param values one for each field that the snippet would ask of a person
   */
  public static List<NewElement> sections(
      Analysis analysis, RecordKind kind, CataloguingRules rules, Map<String, String> values) {
    Variables variables = new Variables(kind, rules, analysis);
    values.forEach(variables::put);
    return variables
        .template(new TabStops())
        .use(Parts.named(kind == Old.kind("page") ? "page" : "record"));
  }
}
