package org.dmftools.pack;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.dmftools.catalog.Message;
import org.dmftools.serial.Serials;

/** What the books of one run show about each other. Each goes by the path of its main METS. */
public final class Delivery {
  public static final Delivery NONE = new Delivery(Map.of(), Map.of(), Serials.NONE);

  /**
   * One identifier of a book.
   *
   * @param key its type and value, without spacing and case
   * @param holder who may have it: one file, or all the volumes of one set
   */
  public record Identifier(String key, String holder) {}

  private final Map<Path, List<Identifier>> identifiers;
  private final Map<Path, List<Message>> missingParts;

  private final Serials serials;

  /** For each key, the first book of each holder. */
  private final Map<String, Map<String, Path>> holders = new HashMap<>();

  /** {@code missingParts} say why a main METS is all that could be checked of its package. */
  public Delivery(
      Map<Path, List<Identifier>> identifiers,
      Map<Path, List<Message>> missingParts,
      Serials serials) {
    this.serials = serials;
    // Sorted, so that messages do not depend on which book was read first.
    this.identifiers = new TreeMap<>(identifiers);
    this.missingParts = Map.copyOf(missingParts);
    this.identifiers.forEach(
        (book, own) ->
            own.forEach(
                identifier ->
                    holders
                        .computeIfAbsent(identifier.key(), unused -> new LinkedHashMap<>())
                        .putIfAbsent(identifier.holder(), book)));
  }

  /** The first other book that has an identifier of this one under another holder. */
  public Optional<Path> otherHolder(Path book, Identifier identifier) {
    return holders.getOrDefault(identifier.key(), Map.of()).entrySet().stream()
        .filter(
            other -> !other.getKey().equals(identifier.holder()) && !other.getValue().equals(book))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  public Serials serials() {
    return serials;
  }

  public List<Message> missingPartsOf(Path book) {
    return missingParts.getOrDefault(book, List.of());
  }

  /**
   * The books that the rest of the delivery says something about, which are worth reading again.
   */
  public Set<Path> concerned() {
    Set<Path> books = new TreeSet<>(missingParts.keySet());
    books.addAll(serials.concerned());
    identifiers.forEach(
        (book, own) -> {
          if (own.stream().anyMatch(identifier -> otherHolder(book, identifier).isPresent())) {
            books.add(book);
          }
        });
    return books;
  }
}
