package org.dmftools.serial;

import com.google.common.collect.Range;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.catalog.DataNode;
import org.dmftools.standard.Family;
import org.jspecify.annotations.Nullable;

/** How notes are worded and when periodicals pause: a family's {@code serial.json}. */
public final class Customs {
  private static final Map<Family, Customs> LOADED = new ConcurrentHashMap<>();
  private static final Pattern NUMBERS =
      Pattern.compile("(?<!\\d)(\\d{1,6})(?:\\.? *(?:-|–|až|to) *(\\d{1,6}))?");
  private static final Pattern DATE =
      Pattern.compile("\\d{1,2}\\. ?(?:\\d{1,2}\\.|\\p{L}+) ?(?=\\d{4})");

  private final Pattern absence;
  private final Pattern misprint;
  private final Pattern ofIssue;
  private final Pattern ofPages;
  private final Pattern ofVolume;
  private final Pattern monthly;
  private final List<Range<MonthDay>> pauses;

  private Customs(DataNode data) {
    data.only("absence", "misprint", "ofIssue", "ofPages", "ofVolume", "monthly", "pauses");
    absence = data.get("absence").pattern();
    misprint = data.get("misprint").pattern();
    ofIssue = data.get("ofIssue").pattern();
    ofPages = data.get("ofPages").pattern();
    ofVolume = data.get("ofVolume").pattern();
    monthly = data.get("monthly").pattern();
    pauses =
        data.members("pauses").stream()
            .map(
                pause ->
                    Range.closed(
                        MonthDay.parse("--" + pause.key()), MonthDay.parse("--" + pause.text())))
            .toList();
  }

  public static Customs of(Family family) {
    return LOADED.computeIfAbsent(family, own -> new Customs(own.serialCustoms()));
  }

  /** Whether one of an issue's own notes tells of an odd number or date. */
  public boolean excuses(List<String> notes) {
    return notes.stream()
        .anyMatch(note -> misprint.matcher(note).find() && !ofPages.matcher(note).find());
  }

  /** Whether a note tells of an irregularity of whole issues, whatever numbers it names. */
  boolean tellsOfGap(String note) {
    return isOfIrregularity(note) && !ofPages.matcher(note).find();
  }

  private boolean isOfIrregularity(String note) {
    return absence.matcher(note).find() || misprint.matcher(note).find();
  }

  /** Whether a note on a volume, or on an issue beside a gap, covers that number. */
  boolean explains(String note, int number) {
    List<Range<Integer>> named = numbersIn(note);
    return (named.stream().anyMatch(range -> range.contains(number))
            && (isOfIrregularity(note) || ofIssue.matcher(note).find()))
        || (named.stream().allMatch(range -> IssueNumber.isYear(range.lowerEndpoint()))
            && tellsOfGap(note));
  }

  /** Whether a note from further away names that number as irregular, and no other year. */
  boolean names(String note, int number, @Nullable DateSpan volume) {
    List<Range<Integer>> named = numbersIn(note);
    List<Range<Integer>> years =
        named.stream().filter(range -> IssueNumber.isYear(range.lowerEndpoint())).toList();
    return isOfIrregularity(note)
        && named.stream().anyMatch(range -> range.contains(number))
        && (volume == null
            || years.isEmpty()
            || years.stream()
                .anyMatch(
                    Range.closed(volume.from().getYear(), volume.to().getYear())::isConnected));
  }

  private List<Range<Integer>> numbersIn(String note) {
    String rest = note;
    for (Pattern other : List.of(ofPages, ofVolume, DATE)) {
      rest = other.matcher(rest).replaceAll(" ; ");
    }
    return NUMBERS
        .matcher(rest)
        .results()
        .map(
            found ->
                Range.encloseAll(
                    Stream.of(found.group(1), found.group(2))
                        .filter(Objects::nonNull)
                        .map(Integer::valueOf)
                        .toList()))
        .toList();
  }

  boolean isMonthly(@Nullable Shared title) {
    Set<String> stated = title == null ? Set.of() : title.valuesAt("originInfo/frequency"::equals);
    return !stated.isEmpty() && stated.stream().allMatch(monthly.asMatchPredicate());
  }

  boolean isPause(LocalDate day) {
    return pauses.stream().anyMatch(pause -> pause.contains(MonthDay.from(day)));
  }
}
