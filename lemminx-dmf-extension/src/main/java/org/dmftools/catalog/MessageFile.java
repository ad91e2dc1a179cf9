package org.dmftools.catalog;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** One file of {@code messages/}: its rules, and its texts by key. */
record MessageFile(Map<String, Rule> rules, Map<String, Translated> texts) {
  static final MessageFile EMPTY = new MessageFile(Map.of(), Map.of());

  static MessageFile read(String name, DataNode node) {
    node.only("rules", "messages");
    MessageFile file = new MessageFile(new LinkedHashMap<>(), new HashMap<>());
    node.members("messages").forEach(text -> file.addText(keyIn(name, text), text));
    node.members("rules").forEach(rule -> file.addRule(keyIn(name, rule), rule));
    return file;
  }

  private static String keyIn(String name, DataNode node) {
    if (!node.key().startsWith(name + ".")) {
      throw node.fault("a key in this file must start with \"" + name + ".\"");
    }
    return node.key();
  }

  private void addRule(String code, DataNode rule) {
    rule.only("severity", "title", "about", "messages");
    rules.put(code, new Rule(code, rule.get("severity").constant(Severity.class)));
    addText(code + Catalog.TITLE, rule.get("title"));
    addText(code + Catalog.ABOUT, rule.get("about"));
    rule.members("messages").forEach(text -> addText(code + "." + text.key(), text));
  }

  private void addText(String key, DataNode node) {
    Translated text = Translated.read(node);
    if (!placeholders(text.cs()).equals(placeholders(text.en()))) {
      throw node.fault("the two languages use different arguments");
    }
    texts.put(key, text);
  }

  private static Set<Character> placeholders(String template) {
    Set<Character> found = new HashSet<>();
    for (int at = template.indexOf('{'); at >= 0; at = template.indexOf('{', at + 1)) {
      if (Message.isPlaceholder(template, at)) {
        found.add(template.charAt(at + 1));
      }
    }
    return found;
  }
}
