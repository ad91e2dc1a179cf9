package org.dmftools.standard;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import org.dmftools.catalog.RuleFiles;
import org.jspecify.annotations.Nullable;

/** One value of a list. Texts that the rule file leaves out are empty. */
public record Term(
    String value,
    String name,
    String text,
    String clause,
    boolean mandatory,
    Status status,
    @Nullable String replacedBy,
    List<String> aliases) {

  /** Whether a value is offered, merely accepted, or no longer lawful. */
  public enum Status {
    CURRENT,
    TOLERATED,
    FORMER
  }

  static Term read(String value, JsonElement json, String clause) {
    if (!(json instanceof JsonObject fields)) {
      return new Term(
          value, "", json.getAsString(), clause, false, Status.CURRENT, null, List.of());
    }
    return new Term(
        value,
        RuleFiles.string(fields, "name", ""),
        RuleFiles.string(fields, "text", ""),
        RuleFiles.string(fields, "clause", clause),
        RuleFiles.flag(fields, "mandatory", false),
        Status.valueOf(RuleFiles.string(fields, "status", "current").toUpperCase(Locale.ROOT)),
        RuleFiles.string(fields, "replacedBy"),
        RuleFiles.strings(fields, "aliases"));
  }
}
