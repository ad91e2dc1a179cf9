package org.dmftools.assist;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.edit.Edit;
import org.dmftools.xml.Span;

/**
 * One item of a completion list.
 *
 * @param keys the texts that the item may be found by
 * @param span what the insertion replaces
 * @param elsewhere edits to other parts of the file that go with it
 */
public record Suggestion(
    Kind kind,
    String label,
    String detail,
    Card card,
    List<String> keys,
    Span span,
    Insertion insertion,
    List<Edit> elsewhere) {
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

  /** What is suggested. */
  public enum Kind {
    ELEMENT,
    ATTRIBUTE,
    VALUE,
    REFERENCE,
    SNIPPET
  }

  /**
   * All the keys, led by one that starts with what is typed, for editors that match only prefixes.
   */
  public String filterText(String typed) {
    String bare = withoutAccents(typed);
    // No editor folds accents, so a key is also given without them, and as far as typed with some.
    return Stream.of(
            keys.stream(),
            keys.stream().map(Suggestion::withoutAccents),
            keys.stream()
                .map(Suggestion::withoutAccents)
                .filter(
                    key ->
                        startsWith(key, bare)
                            && keys.stream().noneMatch(own -> startsWith(own, typed)))
                .map(key -> typed + key.substring(bare.length())))
        .flatMap(Function.identity())
        .distinct()
        .sorted(Comparator.comparing(key -> !startsWith(key, typed)))
        .collect(Collectors.joining(" "));
  }

  private static boolean startsWith(String key, String typed) {
    return key.regionMatches(true, 0, typed, 0, typed.length());
  }

  private static String withoutAccents(String text) {
    return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
  }
}
