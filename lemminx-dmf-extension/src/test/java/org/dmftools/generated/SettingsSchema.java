package org.dmftools.generated;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.Language;
import org.dmftools.pagination.PaginationPolicy;
import org.dmftools.standard.Families;
import org.dmftools.standard.Family;
import org.dmftools.standard.FileKinds;
import org.dmftools.workshop.Workshop;
import org.dmftools.workshop.WorkshopField;

/** The JSON Schema of {@code .dmf.json}, with the versions and rule codes of this release. */
final class SettingsSchema {
  private static final String FRAME =
      """
      {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "Nastavení DMF Tools",
        "type": "object",
        "additionalProperties": false,
        "definitions": {"rank": {"enum": ["error", "warning", "info", "hint", "off"]}},
        "properties": {
          "$schema": {"type": "string"},
          "version": {"description": "Verze DMF, podle které se posuzují monografie; „auto“ ji zjistí z info.xml nebo z obsahu souboru."},
          "versions": {"description": "Verze DMF pro jednotlivé druhy dokumentů. Samotné „version“ platí jen pro monografie.", "type": "object", "additionalProperties": false, "properties": {}},
          "language": {"description": "Jazyk zpráv.", "enum": ["cs", "en"]},
          "severity": {"description": "Nejnižší závažnost, která se ještě hlásí.", "enum": ["error", "warning", "info", "hint"]},
          "rules": {"description": "Závažnost jednotlivých pravidel; „off“ pravidlo vypne.", "type": "object", "additionalProperties": false, "properties": {}},
          "overrides": {"description": "Závažnost pravidla jen v jednom druhu souborů nebo pro jeden element. Platí poslední výjimka, která se na nález hodí.", "type": "array", "items": {"type": "object", "additionalProperties": false, "required": ["rule", "severity"], "properties": {
            "rule": {"description": "Kód pravidla.", "type": "string"},
            "files": {"description": "Druh souborů: hlavní METS, amd_mets, samostatný MODS, info.xml, ALTO, text, soubor MD5 nebo ostatní."},
            "element": {"description": "Element, například „identifier type=urnnbn“ nebo „originInfo/edition“.", "type": "string"},
            "severity": {"$ref": "#/definitions/rank"}}}},
          "judge": {"description": "Čí verdikt rozhoduje; „validator“ hlásí jen to, co podle odhadu odmítne Komplexní validátor.", "enum": ["dmf", "validator"]},
          "ruleSets": {"description": "Volitelné sady pravidel: „cpk“ pro portál Knihovny.cz.", "type": "array", "items": {"enum": ["cpk"]}},
          "pagination": {"description": "Volby v číslování stran, které Pravidla popisu nechávají na zadavateli.", "type": "object", "additionalProperties": false, "properties": {}},
          "schematron": {"description": "Soubory ISO Schematron s vlastními pravidly. Cesty vedou od složky tohoto souboru a nesmějí ji opustit.", "type": "array", "items": {"type": "string"}},
          "workshop": {"description": "Údaje o digitalizačním pracovišti, které se zapisují do nových balíčků.",
            "type": "object", "additionalProperties": false, "properties": {}},
          "useSchemaLocation": {"description": "Nechat LemMinX ověřovat soubory také podle schémat z xsi:schemaLocation.", "type": "boolean"}
        }
      }""";

  private SettingsSchema() {}

  static String json() throws IOException {
    Gson gson = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
    JsonObject schema = JsonParser.parseString(FRAME).getAsJsonObject();
    JsonObject keys = schema.getAsJsonObject("properties");
    keys.getAsJsonObject("version")
        .add(
            "enum",
            gson.toJsonTree(
                Stream.concat(Stream.of("auto"), Families.primary().versions().stream()).toList()));
    for (Family family : Families.judged()) {
      keys.getAsJsonObject("versions")
          .getAsJsonObject("properties")
          .add(
              family.id(),
              gson.toJsonTree(
                  Map.of(
                      "enum",
                      Stream.concat(Stream.of("auto"), family.versions().stream()).toList())));
    }
    keys.getAsJsonObject("overrides")
        .getAsJsonObject("items")
        .getAsJsonObject("properties")
        .getAsJsonObject("files")
        .add("enum", gson.toJsonTree(FileKinds.NAMES));
    Catalog.rules()
        .forEach(
            rule ->
                add(
                    keys,
                    "rules",
                    rule.code(),
                    rule.title().in(Language.CS),
                    "$ref",
                    "#/definitions/rank"));
    JsonObject strings =
        JsonParser.parseString(Files.readString(Path.of("../vscode-client/manifest-strings.json")))
            .getAsJsonObject();
    PaginationPolicy.settings().stream()
        .sorted()
        .forEach(
            choice ->
                add(
                    keys,
                    "pagination",
                    choice,
                    strings
                        .getAsJsonObject("pagination." + choice + ".text")
                        .get("cs")
                        .getAsString(),
                    "type",
                    "boolean"));
    for (WorkshopField field : WorkshopField.values()) {
      keys.getAsJsonObject(Workshop.KEY)
          .getAsJsonObject("properties")
          .add(field.key(), of(field, gson));
    }
    return gson.toJson(schema) + "\n";
  }

  private static JsonObject of(WorkshopField field, Gson gson) {
    JsonObject property = new JsonObject();
    property.addProperty("description", field.label().cs() + ". " + field.hint().cs());
    if (field.choices().isEmpty()) {
      property.add("type", gson.toJsonTree(List.of("string", "number")));
      property.addProperty("pattern", field.pattern());
    } else {
      property.add("enum", gson.toJsonTree(field.choices().keySet()));
    }
    return property;
  }

  private static void add(
      JsonObject keys, String key, String name, String description, String keyword, String value) {
    JsonObject property = new JsonObject();
    property.addProperty("description", description);
    property.addProperty(keyword, value);
    keys.getAsJsonObject(key).getAsJsonObject("properties").add(name, property);
  }
}
