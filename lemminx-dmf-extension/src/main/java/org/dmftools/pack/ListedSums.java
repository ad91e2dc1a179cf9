package org.dmftools.pack;

import com.google.common.base.CharMatcher;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The checksums in a list of any usual form: that of the DMF, of {@code md5sum} and {@code
 * sha256sum} with or without {@code --tag}, of OpenSSL, PowerShell or {@code certutil}.
 */
public final class ListedSums {
  /** A line whose checksum and file could both be made out. */
  public record Entry(PackageFile file, RecordedDigest digest) {}

  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s()\"';,=|*]+");
  private static final Pattern DIGEST = Pattern.compile("\\\\?(\\p{XDigit}{29,128})");

  private ListedSums() {}

  /** The entries, by their lines and in their order. */
  public static Map<Md5File.Line, Entry> in(Md5File list, Listing listing) {
    Map<Md5File.Line, Entry> entries = new LinkedHashMap<>();
    List<String> previous = List.of();
    for (Md5File.Line line : list.lines()) {
      // UTF-16 without a byte order mark reads as letters between zero bytes.
      String text = line.span().of(list.source().text()).replace("\0", "");
      List<String> words =
          BETWEEN_WORDS.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
      // certutil names the file on the line before.
      Stream<String> paths =
          Stream.concat(Stream.of(line.path()), (words.size() == 1 ? previous : words).stream());
      Optional<PackageFile> file =
          paths
              .flatMap(
                  path ->
                      Stream.ofNullable(listing.locate(CharMatcher.is(':').trimTrailingFrom(path))))
              .findFirst();
      Optional<RecordedDigest> digest = digestIn(words);
      if (file.isPresent() && digest.isPresent()) {
        entries.put(line, new Entry(file.get(), digest.get()));
      }
      previous = words.isEmpty() ? previous : words;
    }
    return entries;
  }

  private static Optional<RecordedDigest> digestIn(List<String> words) {
    for (String word : words) {
      Matcher digest = DIGEST.matcher(word);
      if (digest.matches()) {
        boolean tagged = !word.equals(words.get(0)) && Digests.algorithm(words.get(0)).isPresent();
        return RecordedDigest.read(tagged ? words.get(0) : "", digest.group(1));
      }
    }
    return Optional.empty();
  }
}
