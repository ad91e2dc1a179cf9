package org.dmftools.assembly;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.dmftools.catalog.IssueText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PlainText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.serial.DateSpan;
import org.dmftools.serial.Designation;
import org.dmftools.serial.Issue;
import org.dmftools.serial.IssueNumber;
import org.dmftools.standard.Standard;
import org.dmftools.standard.Term;
import org.dmftools.standard.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * The numbers and dates of a new issue: what was given, what follows from the issue before, and
 * what must be asked.
 */
final class IssuePlan {
  /** The answer for an issue that bears no number. */
  private static final String NONE = "-";

  private static final String FIRST = "1";

  private final Map<IssueField, String> given = new EnumMap<>(IssueField.class);
  private final Standard standard;
  private final @Nullable PreviousIssue previous;
  private final @Nullable DateSpan date;

  /** Refuses a value that cannot be right. */
  IssuePlan(Map<IssueField, String> values, Standard standard, @Nullable PreviousIssue previous) {
    values.forEach(
        (field, value) -> given.put(field, PlainText.of(value, Integer.MAX_VALUE).strip()));
    given.values().removeIf(String::isEmpty);
    this.standard = standard;
    this.previous = previous;
    date = dateOf(IssueField.DATE);
    DateSpan years = dateOf(IssueField.YEAR);
    if (years != null && years.unit() != ChronoUnit.YEARS) {
      throw new RefusalException(IssueText.badYear(get(IssueField.YEAR)));
    }
    if (get(IssueField.VOLUME).equals(NONE)) {
      throw new RefusalException(IssueText.badVolume());
    }
    if (given.containsKey(IssueField.FIRST_PAGE)
        && !get(IssueField.FIRST_PAGE).matches("[1-9]\\d{0,4}")) {
      throw new RefusalException(IssueText.badPage(get(IssueField.FIRST_PAGE)));
    }
    requireKnownType();
    if (previous != null
        && years != null
        && get(IssueField.VOLUME).equals(previous.volume().number())
        && previous
            .volume()
            .period()
            .filter(old -> old.overlaps(years) && !old.equals(years))
            .isPresent()) {
      throw new RefusalException(IssueText.otherYears(previous.volume().date()));
    }
  }

  private @Nullable DateSpan dateOf(IssueField field) {
    String text = get(field);
    if (text.isEmpty()) {
      return null;
    }
    DateSpan span =
        DateSpan.parse(text)
            .orElseThrow(
                () ->
                    new RefusalException(
                        field == IssueField.YEAR
                            ? IssueText.badYear(text)
                            : IssueText.badDate(text)));
    given.put(field, span.text());
    return span;
  }

  private void requireKnownType() {
    String types = standard.levels().pageOwner().types();
    if (types != null && given.containsKey(IssueField.TYPE)) {
      Vocabulary known = standard.vocabulary(types);
      if (known.find(type()).isEmpty()) {
        throw new RefusalException(
            IssueText.badType(type(), known.current().stream().map(Term::value).toList()));
      }
    }
  }

  private String get(IssueField field) {
    return given.getOrDefault(field, "");
  }

  /** Whether the volume's record is written anew, and not taken over. */
  boolean beginsVolume() {
    if (previous == null) {
      return true;
    }
    Designation old = previous.volume();
    boolean otherNumber =
        given.containsKey(IssueField.VOLUME) && !get(IssueField.VOLUME).equals(old.number());
    boolean otherYear =
        given.containsKey(IssueField.YEAR) && !DateSpan.parse(year()).equals(old.period());
    return otherNumber || otherYear;
  }

  /** Whether the date or the number leaves the volume, and nobody has said that it is the same. */
  private boolean seemsToLeaveVolume() {
    if (previous == null
        || given.containsKey(IssueField.VOLUME)
        || given.containsKey(IssueField.YEAR)) {
      return false;
    }
    boolean later =
        date != null
            && previous.volume().period().filter(years -> years.isBefore(date)).isPresent();
    boolean restarts =
        get(IssueField.ISSUE).equals(FIRST)
            && !isExtra()
            && IssueNumber.parse(previous.issue().number())
                .filter(number -> number.first() > 1)
                .isPresent();
    return later || restarts;
  }

  private boolean isExtra() {
    return standard.levels().pageOwner().isExtraType(type());
  }

  /** Empty when the issue can be written. */
  List<IssueQuestion> questions() {
    boolean newVolume = beginsVolume() || seemsToLeaveVolume();
    List<IssueQuestion> open = new ArrayList<>();
    if (newVolume) {
      open.add(
          new IssueQuestion(
              IssueField.VOLUME,
              IssueText.askVolume(),
              previous == null
                  ? IssueText.hintVolume()
                  : IssueText.hintNextVolume(previous.volume().number(), previous.volume().date()),
              previous == null
                  ? null
                  : IssueNumber.after(previous.volume().number()).orElse(null)));
      open.add(
          new IssueQuestion(
              IssueField.YEAR,
              IssueText.askYear(),
              IssueText.hintYear(),
              date == null ? null : Integer.toString(date.from().getYear())));
    }
    String next =
        previous == null || isExtra()
            ? null
            : newVolume ? FIRST : previous.nextNumber().orElse(null);
    IssueQuestion number =
        new IssueQuestion(IssueField.ISSUE, IssueText.askIssue(), IssueText.hintIssue(), next);
    open.add(number);
    open.add(
        new IssueQuestion(
            IssueField.DATE,
            IssueText.askDate(),
            previous == null || previous.issue().date().isEmpty()
                ? IssueText.hintDate()
                : IssueText.hintNextDate(previous.issue().date()),
            null));
    open.removeIf(question -> given.containsKey(question.field()));
    // The number counts on by itself, but whoever is asked anyway may have a double issue in hand.
    return next != null && open.equals(List.of(number)) ? List.of() : open;
  }

  String volume() {
    return get(IssueField.VOLUME);
  }

  String year() {
    return get(IssueField.YEAR);
  }

  /** Empty for an issue that bears none. */
  String number() {
    if (previous == null || given.containsKey(IssueField.ISSUE)) {
      return get(IssueField.ISSUE).equals(NONE) ? "" : get(IssueField.ISSUE);
    }
    return beginsVolume() ? FIRST : previous.nextNumber().orElseThrow();
  }

  String date() {
    return get(IssueField.DATE);
  }

  /** An edition such as the evening one goes on, and a special issue does not. */
  String type() {
    String before = previous == null ? "" : previous.issue().type();
    return given.getOrDefault(
        IssueField.TYPE,
        before.isEmpty() || standard.levels().pageOwner().isExtraType(before)
            ? Issue.usualType(standard)
            : before);
  }

  NewLabels.Start start() {
    if (given.containsKey(IssueField.FIRST_PAGE)) {
      return new NewLabels.Start(Integer.parseInt(get(IssueField.FIRST_PAGE)), true);
    }
    boolean follows =
        previous != null
            && !beginsVolume()
            && !isExtra()
            && previous
                .nextNumber()
                .equals(IssueNumber.parse(number()).map(own -> Integer.toString(own.first())));
    return new NewLabels.Start(
        previous != null && follows ? previous.nextPage().orElse(1) : 1, false);
  }

  List<Message> notes() {
    if (previous == null) {
      return List.of(IssueText.noteFirst());
    }
    List<Message> notes = new ArrayList<>();
    notes.add(
        beginsVolume() ? IssueText.noteNewVolume(volume(), year()) : IssueText.noteSameVolume());
    if (!given.containsKey(IssueField.ISSUE)) {
      notes.add(IssueText.noteNumber(number()));
    }
    if (date != null && previous.issue().period().filter(date::isBefore).isPresent()) {
      notes.add(IssueText.noteEarlier(date(), previous.issue().date()));
    }
    return notes;
  }
}
