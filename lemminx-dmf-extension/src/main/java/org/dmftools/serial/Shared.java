package org.dmftools.serial;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.Level;
import org.dmftools.standard.Uuids;
import org.jspecify.annotations.Nullable;

/**
 * A record that many issues repeat: a title's or a volume's.
 *
 * @param uuid in lower case; empty when it has no sound one
 * @param name its title, with that of its section
 * @param numbers what catalogues know it by, by type
 */
public record Shared(
    Level level,
    String uuid,
    String name,
    String number,
    String date,
    @Nullable DateSpan period,
    Map<String, String> numbers,
    Set<Statement> statements,
    List<String> notes) {
  private static final Pattern UUID =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
  private static final Pattern NO_WORD = Pattern.compile("[^\\p{L}\\p{N}]");

  /** A delivery may repeat one record thousands of times. */
  private static final Interner<Set<Statement>> DESCRIPTIONS = Interners.newWeakInterner();

  static Shared of(ModsRecord record) {
    Designation own = new Designation(record);
    Map<String, String> numbers = new HashMap<>();
    for (String type : List.of("ccnb", "issn")) {
      record.identifiers(type).stream()
          .findFirst()
          .ifPresent(id -> numbers.put(type, key(id.value())));
    }
    Optional.ofNullable(record.mods().first("recordInfo", "recordIdentifier"))
        .ifPresent(id -> numbers.put("record " + id.get("source"), key(id.value())));
    numbers.values().removeIf(String::isEmpty);
    return new Shared(
        record.level(),
        uuidOf(record),
        Stream.of("title", "partNumber", "partName")
            .map(own::titlePart)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(". ")),
        own.number(),
        own.date(),
        own.period().orElse(null),
        numbers,
        DESCRIPTIONS.intern(
            Statement.allIn(record).keySet().stream().collect(ImmutableSet.toImmutableSet())),
        own.notes());
  }

  static String uuidOf(ModsRecord record) {
    return record.identifiers("uuid").stream()
        .map(id -> Uuids.key(id.value()))
        .filter(UUID.asMatchPredicate())
        .findFirst()
        .orElse("");
  }

  /** Only the letters and digits, in lower case. */
  static String key(String text) {
    return NO_WORD
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT))
        .replaceAll("");
  }

  /** What people know it by. */
  public String caption() {
    if (!level.isNumbered()) {
      return name;
    }
    return number.isEmpty() || number.equals(date)
        ? date
        : date.isEmpty() ? number : number + " (" + date + ")";
  }

  boolean hasUuidOf(Shared other) {
    return !uuid.isEmpty() && uuid.equals(other.uuid);
  }

  Set<String> valuesAt(Predicate<String> path) {
    return statements.stream()
        .filter(each -> path.test(each.path()))
        .map(Statement::value)
        .collect(Collectors.toSet());
  }
}
