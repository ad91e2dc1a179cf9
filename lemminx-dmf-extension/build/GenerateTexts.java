import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * Writes a Java method for each message in the rule data, so that an unknown key or a wrong number
 * of arguments does not compile. Arguments: the folder of the messages, and the source root to
 * fill.
 */
public final class GenerateTexts {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

  private static final String CLASS =
      """
      package org.dmftools.catalog;

      /** The messages of {@code %s}. Generated from the rule data. */
      public final class %s {
        private %2$s() {}
      %s}
      """;

  private static final String RULE =
      """

        public static Rule rule() {
          return Catalog.rule("%s");
        }
      """;

  private static final String METHOD =
      """

        /** %s */
        public static %s %s(%s) {
          return %2$s.of(%s);
        }
      """;

  private final Map<String, String> sources = new TreeMap<>();

  private GenerateTexts() {}

  public static void main(String[] arguments) throws IOException {
    GenerateTexts generator = new GenerateTexts();
    for (Path file : list(Path.of(arguments[0]))) {
      generator.addFamily(
          String.valueOf(file.getFileName()).replace(".json", ""),
          JsonParser.parseString(Files.readString(file)).getAsJsonObject());
    }
    generator.writeTo(Path.of(arguments[1], "org", "dmftools", "catalog"));
  }

  private void addFamily(String family, JsonObject file) {
    StringBuilder free = new StringBuilder();
    members(file, "messages")
        .forEach((key, text) -> free.append(method("Message", key, after(family, key), text)));
    if (!free.isEmpty()) {
      addClass(family, free);
    }
    members(file, "rules")
        .forEach(
            (code, rule) -> {
              after(family, code);
              StringBuilder body = new StringBuilder(RULE.formatted(code));
              members(rule.getAsJsonObject(), "messages")
                  .forEach(
                      (name, text) ->
                          body.append(method("Complaint", code + "." + name, name, text)));
              addClass(code, body);
            });
  }

  /** The catalogue finds a key's file by its first word. */
  private static String after(String family, String key) {
    if (!key.startsWith(family + ".")) {
      throw new IllegalArgumentException(key + " does not belong in " + family + ".json");
    }
    return key.substring(family.length() + 1);
  }

  private void addClass(String key, CharSequence body) {
    String name = camelCase(key) + "Text";
    if (sources.put(name + ".java", CLASS.formatted(key, name, body)) != null) {
      throw new IllegalArgumentException("Two keys give the class " + name);
    }
  }

  private static String method(String type, String key, String name, JsonElement text) {
    String english = text.getAsJsonObject().get("en").getAsString();
    int count =
        PLACEHOLDER
            .matcher(english)
            .results()
            .mapToInt(match -> Integer.parseInt(match.group(1)) + 1)
            .max()
            .orElse(0);
    List<String> parameters = IntStream.range(0, count).mapToObj(i -> "value" + i).toList();
    return METHOD.formatted(
        asComment(english),
        type,
        methodName(name),
        parameters.stream().map(each -> "Object " + each).collect(Collectors.joining(", ")),
        Stream.concat(Stream.of('"' + key + '"'), parameters.stream())
            .collect(Collectors.joining(", ")));
  }

  private static String asComment(String text) {
    return Pattern.compile("[<>&@*\\\\\\n]")
        .matcher(text)
        .replaceAll(match -> "&#" + (int) match.group().charAt(0) + ";");
  }

  private static String methodName(String key) {
    String camel = camelCase(key);
    String name = camel.substring(0, 1).toLowerCase(Locale.ROOT) + camel.substring(1);
    return SourceVersion.isKeyword(name) ? name + "Text" : name;
  }

  private static String camelCase(String key) {
    return Arrays.stream(key.split("[.\\-_]", -1))
        .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
        .collect(Collectors.joining());
  }

  private static Map<String, JsonElement> members(JsonObject object, String key) {
    return object.get(key) instanceof JsonObject child ? child.asMap() : Map.of();
  }

  /** An unchanged file keeps its time, or every build would compile everything. */
  private void writeTo(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Path old : list(folder)) {
      if (!sources.containsKey(String.valueOf(old.getFileName()))) {
        Files.delete(old);
      }
    }
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = folder.resolve(source.getKey());
      if (!Files.exists(file) || !Files.readString(file).equals(source.getValue())) {
        Files.writeString(file, source.getValue());
      }
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
