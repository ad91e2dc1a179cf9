package org.dmftools.catalog;

/** A text that the rule data gives in both languages. It can be the argument of a message. */
public record Translated(String cs, String en) {
  public static Translated read(DataNode node) {
    node.only("cs", "en");
    Translated text = new Translated(node.get("cs").text(), node.get("en").text());
    if (text.cs.isBlank() || text.en.isBlank()) {
      throw node.fault("a text is blank");
    }
    return text;
  }

  public String in(Language language) {
    return switch (language) {
      case CS -> cs;
      case EN -> en;
    };
  }
}
