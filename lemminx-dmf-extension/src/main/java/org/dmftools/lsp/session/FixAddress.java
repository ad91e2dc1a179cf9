package org.dmftools.lsp.session;

import com.google.gson.JsonObject;
import java.util.List;
import org.dmftools.catalog.EditorText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.check.Finding;
import org.dmftools.check.Fix;

/** Names a quick-fix in one version of a document, so that its edits can be worked out later. */
public record FixAddress(String uri, int version, int finding, int fix) {
  public static final String PARTICIPANT = "dmf.quickFix";

  /** LemMinX finds the document and the participant by the first two keys. */
  public JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("uri", uri);
    json.addProperty("participantId", PARTICIPANT);
    json.addProperty("version", version);
    json.addProperty("finding", finding);
    json.addProperty("fix", fix);
    return json;
  }

  /** The fix; {@code title} guards against findings that other settings have renumbered. */
  public Fix in(OpenDocument document, String title, Runnable checkCancelled) {
    if (document.version() == version && finding >= 0 && fix >= 0) {
      List<Finding> findings = document.findings(checkCancelled);
      List<Fix> fixes = finding < findings.size() ? findings.get(finding).fixes() : List.of();
      if (fix < fixes.size() && document.say(fixes.get(fix).title()).equals(title)) {
        return fixes.get(fix);
      }
    }
    throw new RefusalException(EditorText.documentChanged());
  }
}
