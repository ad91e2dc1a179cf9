package org.dmftools.catalog;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A text for people, not yet put into a language.
 *
 * <p>An argument is another message, a list, or a value that is shown as plain text. The build
 * generates a method for each message, in the {@code …Text} classes of this package.
 *
 * @param wording a family's own words for it, in place of the catalogue's
 */
public record Message(String key, List<Object> arguments, @Nullable Translated wording) {
  private static final int LONGEST_VALUE = 300;
  private static final Pattern NUMBER = Pattern.compile("[\\p{XDigit}-]{32,}|\\d+");
  private static final Pattern LINE_BREAK = Pattern.compile("[\\r\\n]\\s*");

  public Message(String key, List<Object> arguments) {
    this(key, arguments, null);
  }

  static Message of(String key, Object... arguments) {
    return new Message(key, List.of(arguments));
  }

  /**
   * This message, and those among its arguments, in other words where there are any for the key.
   */
  public Message reworded(Map<String, Translated> byKey) {
    return byKey.isEmpty()
        ? this
        : new Message(
            key,
            arguments.stream().map(argument -> reworded(argument, byKey)).toList(),
            byKey.getOrDefault(key, wording));
  }

  private static Object reworded(Object argument, Map<String, Translated> byKey) {
    if (argument instanceof Collection<?> items) {
      return items.stream().map(item -> reworded(item, byKey)).toList();
    }
    return argument instanceof Message message ? message.reworded(byKey) : argument;
  }

  public String in(Language language) {
    String template =
        wording == null ? Surface.current().template(key, language) : wording.in(language);
    StringBuilder text = new StringBuilder(template.length() + 32);
    int done = 0;
    for (int at = template.indexOf('{'); at >= 0; at = template.indexOf('{', at + 1)) {
      if (isPlaceholder(template, at)) {
        text.append(template.substring(done, at))
            .append(show(arguments.get(template.charAt(at + 1) - '0'), language));
        done = at + 3;
      }
    }
    return text.append(template.substring(done)).toString();
  }

  /** What it says apart from the values that it quotes and its numbers, to tell like messages. */
  public String gist() {
    String template = Catalog.template(key, Language.EN);
    StringBuilder gist = new StringBuilder(key);
    for (int i = 0; i < arguments.size(); i++) {
      int quoted = template.indexOf("\"{" + i + "}\"");
      // The value in NAME="value" is one that the standard fixes.
      if (quoted < 0 || template.startsWith("=", quoted - 1)) {
        gist.append('|').append(gistOf(arguments.get(i)));
      }
    }
    return gist.toString();
  }

  private static String gistOf(Object argument) {
    if (argument instanceof Message message) {
      return message.gist();
    }
    if (argument instanceof Collection<?> items) {
      return items.stream().map(Message::gistOf).distinct().collect(Collectors.joining(","));
    }
    return NUMBER.matcher(show(argument, Language.EN)).replaceAll("");
  }

  static boolean isPlaceholder(String template, int at) {
    return template.charAt(at) == '{'
        && template.startsWith("}", at + 2)
        && Character.isDigit(template.charAt(at + 1));
  }

  private static String show(Object argument, Language language) {
    if (argument instanceof Message message) {
      return message.in(language);
    }
    if (argument instanceof Translated text) {
      return text.in(language);
    }
    if (argument instanceof Collection<?> items) {
      return items.stream().map(item -> show(item, language)).collect(Collectors.joining(", "));
    }
    String value = argument.toString();
    boolean oneLine = value.indexOf('\n') < 0 && value.indexOf('\r') < 0;
    return PlainText.of(oneLine ? value : LINE_BREAK.matcher(value).replaceAll(" "), LONGEST_VALUE);
  }
}
