package org.dmftools.standard;

import com.google.common.collect.ImmutableSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.dmftools.catalog.DataNode;
import org.jspecify.annotations.Nullable;

/**
 * The values that the validator takes in one place. It never takes an empty one.
 *
 * @param values those taken as they stand
 * @param patterns a value may match one of these instead
 * @param checkDigit whether a value that matches must also be a right ISBN or ISSN
 * @param example what messages show in place of the patterns or a long list
 */
public record ValueForm(
    Set<String> values, List<Pattern> patterns, boolean checkDigit, @Nullable String example) {
  static final ValueForm FILLED = new ValueForm(Set.of(), List.of(), false, null);

  /** The patterns are for codes and dates, and some would take long over a long text. */
  private static final int LONGEST_MATCHED = 2000;

  public static ValueForm of(List<String> values) {
    return new ValueForm(ImmutableSet.copyOf(values), List.of(), false, null);
  }

  /** {@code earlier} are the forms that it may be {@code like}. */
  static ValueForm read(DataNode form, Map<String, ValueForm> earlier, Standard standard) {
    form.only("like", "values", "vocabulary", "except", "patterns", "checkDigit", "example");
    Set<String> values = new LinkedHashSet<>();
    form.find("like")
        .map(name -> earlier.get(name.oneOf(earlier.keySet())))
        .ifPresent(like -> values.addAll(like.values()));
    form.find("vocabulary")
        .map(name -> standard.family().files().require(FamilyFiles.Shelf.VOCABULARIES, name))
        .ifPresent(
            name -> standard.vocabulary(name).all().forEach(term -> values.add(term.value())));
    values.addAll(form.texts("values"));
    form.texts("except").forEach(values::remove);
    List<Pattern> patterns = form.items("patterns").stream().map(DataNode::pattern).toList();
    if (values.isEmpty() && patterns.isEmpty()) {
      throw form.fault("a form needs values or patterns");
    }
    String example = patterns.isEmpty() ? form.optionalText("example") : form.get("example").text();
    ValueForm read =
        new ValueForm(
            ImmutableSet.copyOf(values), patterns, form.flag("checkDigit", false), example);
    if (example != null && !read.accepts(example)) {
      throw form.fault("the example is not of the form");
    }
    return read;
  }

  public boolean accepts(String value) {
    if (value.isEmpty()) {
      return false;
    }
    if (values.contains(value) || (values.isEmpty() && patterns.isEmpty())) {
      return true;
    }
    for (Pattern pattern : patterns) {
      if (value.length() <= LONGEST_MATCHED && pattern.matcher(value).matches()) {
        return !checkDigit || hasRightCheckDigit(value);
      }
    }
    return false;
  }

  public boolean failsOnlyByCheckDigit(String value) {
    return checkDigit
        && !accepts(value)
        && new ValueForm(values, patterns, false, example).accepts(value);
  }

  private static boolean hasRightCheckDigit(String number) {
    String digits = number.replaceFirst("^ISBN-1[03]:", "").replaceAll("[^0-9X]", "");
    int length = digits.length();
    int sum = 0;
    for (int i = 0; i < length; i++) {
      int digit = digits.charAt(i) == 'X' ? 10 : digits.charAt(i) - '0';
      sum += digit * (length == 13 ? 1 + 2 * (i % 2) : length - i);
    }
    return length == 13
        ? sum % 10 == 0 && !digits.endsWith("X")
        : (length == 8 || length == 10) && sum % 11 == 0;
  }
}
