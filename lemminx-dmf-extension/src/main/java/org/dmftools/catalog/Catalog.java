package org.dmftools.catalog;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The rules and messages in {@code messages/}. A key's first word names its file. */
public final class Catalog {
  static final String TITLE = "#title";
  static final String ABOUT = "#about";

  private static final Pattern CODE = Pattern.compile("[a-z]+\\.[a-z0-9-]+");
  private static final Map<String, MessageFile> FILES = new ConcurrentHashMap<>();

  /** The rules of the files read so far. Every finding looks its rule up. */
  private static final Map<String, Rule> RULES = new ConcurrentHashMap<>();

  private static final Map<String, Rule> RULES_BY_MESSAGE = new ConcurrentHashMap<>();

  private Catalog() {}

  public static Rule rule(String code) {
    Rule known = RULES.get(code);
    return known != null
        ? known
        : findRule(code).orElseThrow(() -> new IllegalArgumentException("No rule " + code));
  }

  static Rule ruleOfMessage(String key) {
    Rule rule = RULES_BY_MESSAGE.get(key);
    if (rule == null) {
      rule = rule(key.substring(0, key.lastIndexOf('.')));
      RULES_BY_MESSAGE.put(key, rule);
    }
    return rule;
  }

  public static Optional<Rule> findRule(String code) {
    return CODE.matcher(code).matches()
        ? Optional.ofNullable(fileOf(code).rules().get(code))
        : Optional.empty();
  }

  /** Every rule, in the order of the rule reference. */
  public static List<Rule> rules() {
    return DataFiles.BUNDLED
        .read("messages/index")
        .only("ruleFamilies")
        .items("ruleFamilies")
        .stream()
        .flatMap(name -> rulesIn(name).stream())
        .toList();
  }

  private static Collection<Rule> rulesIn(DataNode name) {
    Collection<Rule> rules = file(name.text()).rules().values();
    if (rules.isEmpty()) {
      throw name.fault("there are no rules in messages/" + name.text() + ".json");
    }
    return rules;
  }

  static String template(String key, Language language) {
    Translated text = fileOf(key).texts().get(key);
    if (text == null) {
      throw new IllegalArgumentException("No message " + key);
    }
    return text.in(language);
  }

  private static MessageFile fileOf(String key) {
    return file(key.substring(0, key.indexOf('.')));
  }

  private static MessageFile file(String name) {
    return FILES.computeIfAbsent(name, Catalog::load);
  }

  private static MessageFile load(String name) {
    MessageFile file =
        DataFiles.BUNDLED
            .find("messages/" + name)
            .map(node -> MessageFile.read(name, node))
            .orElse(MessageFile.EMPTY);
    RULES.putAll(file.rules());
    return file;
  }
}
