package org.dmftools.crosswalk;

import com.google.common.base.Suppliers;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.Standard;
import org.dmftools.xml.XmlElement;

/** Says whether a Dublin Core element states a MODS value, in any of the ways that are in use. */
final class Agreement {
  /** Where the Library of Congress's mapping, which DMF 7.3 names, puts a value instead. */
  private static final Map<String, String> OTHER_HOME =
      Map.of("creator", "contributor", "subject", "coverage");

  /** A URN whose namespace is the type of the identifier. */
  private static final Pattern OTHER_URN = Pattern.compile("(?i)urn:(uuid|isbn|issn|ismn):");

  private final ModsRecord record;
  private final Standard standard;
  private final Supplier<Set<String>> modsWords;
  private final Map<String, List<String>> words = new HashMap<>();

  Agreement(ModsRecord record, Standard standard) {
    this.standard = standard;
    this.record = record;
    this.modsWords = Suppliers.memoize(() -> wordsIn(record.mods()));
  }

  boolean states(XmlElement dc, DcValue value) {
    if (!dc.name().equals(value.name()) && !dc.name().equals(OTHER_HOME.get(value.name()))) {
      return false;
    }
    String written = dc.value();
    if (written.equals(value.text())) {
      return true;
    }
    if (value.isModel()) {
      return written.replace(" ", "").equals(value.text()) || isModelOfResource(written);
    }
    if (value.isIdentifier()) {
      return statesIdentifier(written, value.source());
    }
    if (record.level().isPage() && value.name().equals("coverage")) {
      return isLabelOrPosition(written, value);
    }
    return value.isPersonOrBody() ? statesName(written, value) : statesText(written, value);
  }

  /** The prefix is optional, but one of another type makes another identifier. */
  static boolean statesIdentifier(String written, XmlElement identifier) {
    String type = Words.key(identifier.get("type"));
    String bare = bare(identifier.value(), type);
    String afterPrefix = written.substring(written.indexOf(':') + 1);
    return !bare.isEmpty()
        && (bare(written, type).equals(bare)
            || (type.isEmpty() && bare(afterPrefix, "").equals(bare)));
  }

  /** The folded prefix of a Dublin Core identifier. */
  static String identifierType(String written) {
    String key = Words.key(written.substring(0, written.indexOf(':') + 1));
    Matcher urn = OTHER_URN.matcher(written);
    return urn.lookingAt() ? Words.key(urn.group(1)) : key.equals("urn") ? "urnnbn" : key;
  }

  private static String bare(String identifier, String type) {
    String key = Words.key(identifier);
    int start = OTHER_URN.matcher(identifier).lookingAt() ? "urn".length() : 0;
    while (!type.isEmpty() && key.startsWith(type, start)) {
      start += type.length();
    }
    return key.substring(start);
  }

  /** Before maps and music had a genre of their own, their model followed typeOfResource. */
  boolean isModelOfResource(String written) {
    return record.level().ownsPages()
        && record.kindByResource().stream()
            .flatMap(
                kind ->
                    standard
                        .table(kind.table(), record.rules().id())
                        .root()
                        .children("genre")
                        .stream())
            .anyMatch(row -> written.equals(row.dcValue()));
  }

  private boolean isLabelOrPosition(String written, DcValue value) {
    String key = Words.key(written);
    return Stream.of(List.of(value.source()), record.pageNumbers(), record.pageIndexes())
        .flatMap(List::stream)
        .anyMatch(number -> Words.key(number.value()).equals(key));
  }

  /** In any order, with or without dates and titles. */
  private boolean statesName(String written, DcValue value) {
    List<String> found = withoutNumbers(words(written));
    List<String> needed =
        value.source().children("namePart").stream()
            .filter(part -> !List.of("date", "termsOfAddress").contains(part.get("type")))
            .flatMap(part -> withoutNumbers(words(part.value())).stream())
            .toList();
    return Words.key(written).equals(Words.key(value.text()))
        || (!needed.isEmpty() && found.containsAll(needed) && modsWords.get().containsAll(found));
  }

  /** Alone, or joined with other things that the record says, such as a subtitle. */
  private boolean statesText(String written, DcValue value) {
    return String.join("", words(written)).equals(String.join("", words(value.text())))
        || (contains(written, value) && modsWords.get().containsAll(words(written)));
  }

  /** Whether the value's words stand in the text; a title counts without its nonSort. */
  boolean contains(String written, DcValue value) {
    String own = value.source().value();
    List<String> needed = words(own.isEmpty() ? value.text() : own);
    return !needed.isEmpty() && Collections.indexOfSubList(words(written), needed) >= 0;
  }

  boolean hasWordsOf(String written) {
    return modsWords.get().containsAll(words(written));
  }

  private List<String> words(String text) {
    return words.computeIfAbsent(text, Words::of);
  }

  private static List<String> withoutNumbers(List<String> all) {
    return all.stream().filter(word -> !Character.isDigit(word.charAt(0))).toList();
  }

  /** Attributes count too: converters write "udc:94" and "(bibliography) …". */
  private static Set<String> wordsIn(XmlElement mods) {
    Set<String> found = new HashSet<>();
    mods.walk(
        element -> {
          found.addAll(Words.of(element.value()));
          element.attributes().forEach(attribute -> found.addAll(Words.of(attribute.value())));
        });
    return found;
  }
}
