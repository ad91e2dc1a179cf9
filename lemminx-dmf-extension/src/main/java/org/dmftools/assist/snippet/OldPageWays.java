package org.dmftools.assist.snippet;

import java.util.HashMap;
import java.util.Map;
import org.dmftools.analysis.Analysis;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.Versions;
import org.dmftools.xml.XmlElement;

/** An old way of writing is evidence of the version only while every page keeps to it. */
public record OldPageWays(Analysis analysis) {
  /** The variables that make a new page record keep the ways of an existing one. */
  public Map<String, String> variablesLike(ModsRecord model) {
    Map<String, String> variables = new HashMap<>();
    XmlElement mods = model.mods();
    if (isGuessedBefore("2.0")
        && mods.all("part", "detail").stream()
            .anyMatch(detail -> detail.get("type").equals("page number"))) {
      variables.put("numberType", "page number");
    }
    if (isGuessedBefore("1.4")
        && mods.all("part", "extent").stream()
            .allMatch(extent -> extent.attribute("unit") == null)) {
      variables.put("withoutUnit", "yes");
    }
    if (isGuessedBefore("1.3.1") && mods.first("genre") == null) {
      variables.put("withoutGenre", "yes");
    }
    return variables;
  }

  boolean isGuessedBefore(String version) {
    return !analysis.version().isStated()
        && Versions.isBefore(analysis.profile().version(), version);
  }
}
