package org.dmftools.pack;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A checksum that somebody worked out for a file, however they wrote it down.
 *
 * @param algorithm as {@link Digests} names it; as written when it is not {@code comparable}
 * @param hex in lower case; it may lack a few digits
 */
public record RecordedDigest(String algorithm, String hex, boolean comparable) {
  private static final Map<Integer, String> BY_LENGTH =
      Map.of(
          32,
          Digests.MD5,
          40,
          "SHA-1",
          56,
          "SHA-224",
          64,
          "SHA-256",
          96,
          "SHA-384",
          128,
          "SHA-512");
  private static final Map<String, String> VAGUE_LABELS =
      Map.of("", Digests.MD5, "CRC", "CRC32", "SHA", "SHA-1");
  private static final Pattern HEX = Pattern.compile("\\p{XDigit}{1,128}");
  private static final Pattern SPACING = Pattern.compile("[\\s:-]");
  private static final Pattern BASE_64 = Pattern.compile("[A-Za-z0-9+/]{22,86}={0,2}");

  /** Programs that print a checksum as a number drop its leading zeros. */
  private static final int MOST_LOST_DIGITS = 3;

  /** Empty for what only holds the place of a checksum: nothing, zeros or a word. */
  public static Optional<RecordedDigest> read(String label, String written) {
    String value = SPACING.matcher(written).replaceAll("");
    Optional<String> named =
        Digests.algorithm(VAGUE_LABELS.getOrDefault(label.toUpperCase(Locale.ROOT), label));
    if (value.chars().allMatch(digit -> digit == '0')) {
      return Optional.empty();
    }
    if (!HEX.matcher(value).matches()) {
      return named.flatMap(algorithm -> fromBase64(algorithm, value));
    }
    String hex = value.toLowerCase(Locale.ROOT);
    if (named.isEmpty()) {
      return Optional.of(new RecordedDigest(label, hex, false));
    }
    int length = Digests.lengthOf(named.get());
    if (hex.length() <= length && hex.length() >= length - MOST_LOST_DIGITS) {
      return Optional.of(new RecordedDigest(named.get(), hex, true));
    }
    // The label is wrong or absent, and the length tells.
    return Optional.ofNullable(BY_LENGTH.get(hex.length()))
        .map(algorithm -> new RecordedDigest(algorithm, hex, true));
  }

  /** Whether it is this checksum, but for digits that were lost in writing it down. */
  public boolean fits(@Nullable String actual) {
    if (actual == null) {
      return false;
    }
    int matched = 0;
    for (int i = 0; i < actual.length() && matched < hex.length(); i++) {
      matched += actual.charAt(i) == hex.charAt(matched) ? 1 : 0;
    }
    return matched == hex.length();
  }

  /** Whether it is the checksum of a text with nothing in it, such as that of a blank page. */
  public boolean isOfBlankText() {
    return comparable
        && Stream.of("", "\n", "\r\n", " ", "\f")
            .flatMap(blank -> Stream.of(blank, "\uFEFF" + blank))
            .anyMatch(blank -> fits(Digests.of(algorithm, blank.getBytes(StandardCharsets.UTF_8))));
  }

  private static Optional<RecordedDigest> fromBase64(String algorithm, String value) {
    try {
      return Optional.of(value)
          .filter(BASE_64.asMatchPredicate())
          .map(text -> HexFormat.of().formatHex(Base64.getDecoder().decode(text)))
          .filter(hex -> hex.length() == Digests.lengthOf(algorithm))
          .map(hex -> new RecordedDigest(algorithm, hex, true));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
