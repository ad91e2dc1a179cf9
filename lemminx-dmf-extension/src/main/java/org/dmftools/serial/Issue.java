package org.dmftools.serial;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.RecordKind;
import org.dmftools.standard.Standard;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * What a delivery keeps of the main METS of an issue, or of a supplement that came by itself.
 *
 * @param count what its number means, if anything
 * @param period null unless its date is sure, and lies in its volume
 * @param edition what sets it apart from issues that come out beside it, its type included
 * @param name what sets it apart from other parts of the same number
 * @param extra whether it stands outside the count, as a special issue does
 * @param misdated whether its date lies outside its volume
 * @param sound whether its file is well-formed
 */
public record Issue(
    Path file,
    Standard standard,
    RecordKind kind,
    @Nullable Shared title,
    @Nullable Shared volume,
    String uuid,
    String number,
    @Nullable IssueNumber count,
    String date,
    @Nullable DateSpan period,
    String type,
    String edition,
    String name,
    boolean extra,
    boolean misdated,
    List<String> notes,
    int pages,
    boolean sound) {

  static final Comparator<Issue> BY_DATE =
      Comparator.<Issue, LocalDate>comparing(
              issue -> issue.period == null ? LocalDate.MAX : issue.period.from())
          .thenComparingInt(Issue::first)
          .thenComparing(Issue::file);

  static final Comparator<Issue> BY_NUMBER =
      Comparator.comparingInt(Issue::first).thenComparing(BY_DATE);

  /** Empty for anything but the main METS of a serial. */
  public static Optional<Issue> of(Path file, DmfDocument document, Standard standard) {
    Mets mets = document.mainMets();
    ModsRecord record = recordIn(document).orElse(null);
    if (mets == null || record == null) {
      return Optional.empty();
    }
    Designation own = new Designation(record);
    Optional<ModsRecord> volume = sharedIn(document, true);
    DateSpan period = own.period().orElse(null);
    boolean outside =
        record.level().isNumbered()
            && volume.map(Designation::new).filter(own::liesOutside).isPresent();
    String type = own.type();
    return Optional.of(
        new Issue(
            file,
            standard,
            record.kind(),
            sharedIn(document, false).map(Shared::of).orElse(null),
            volume.map(Shared::of).orElse(null),
            Shared.uuidOf(record),
            own.number(),
            IssueNumber.parse(own.number()).orElse(null),
            own.date(),
            outside || own.isDateGuessed() ? null : period,
            type,
            editionOf(own, standard),
            Shared.key(own.titlePart("partName")),
            !record.level().isNumbered() || record.level().isExtraType(type),
            outside,
            own.notes(),
            mets.pages().size(),
            document.tree().syntaxFault().isEmpty()));
  }

  /** The record of what a serial's package holds: an issue, else a supplement. */
  public static Optional<ModsRecord> recordIn(DmfDocument document) {
    return !document.family().levels().pageOwner().isNumbered()
        ? Optional.empty()
        : document.records().stream()
            .filter(record -> record.level().holdsPages())
            .min(Comparator.comparing(ModsRecord::level));
  }

  /** The shared record that is numbered, as a volume's, or the one that is not, as a title's. */
  public static Optional<ModsRecord> sharedIn(DmfDocument document, boolean numbered) {
    return document.records().stream()
        .filter(record -> record.level().isShared() && record.level().isNumbered() == numbered)
        .findFirst();
  }

  private static String editionOf(Designation own, Standard standard) {
    XmlElement mods = own.record().mods();
    String type = own.type().isEmpty() ? usualType(standard) : own.type();
    // Some workshops put the number into an issue's title.
    Stream<String> titles =
        Stream.concat(
            Stream.of(own.titlePart("title").replaceAll("\\d", "")),
            mods.children("titleInfo").stream()
                .filter(info -> !info.get("otherType").isEmpty())
                .flatMap(info -> info.children().stream())
                .filter(part -> !part.name().equals("partNumber"))
                .map(XmlElement::value));
    return Stream.concat(Stream.of(type, mods.valueAt("originInfo", "edition")), titles)
        .map(Shared::key)
        .collect(Collectors.joining("/"));
  }

  /** The type of an ordinary issue. */
  public static String usualType(Standard standard) {
    String types = standard.levels().pageOwner().types();
    return types == null ? "" : standard.vocabulary(types).current().get(0).value();
  }

  /** Its number and date, for people. */
  public String caption() {
    return number.isEmpty() ? date : date.isEmpty() ? number : number + " (" + date + ")";
  }

  /** Equal for two copies of one package, and for no two issues. */
  public String identity() {
    return String.join(
        "/",
        title == null ? "" : Shared.key(title.name()),
        volume == null ? "" : Shared.key(volume.caption()),
        edition,
        name,
        Shared.key(number),
        DateSpan.parse(date).map(DateSpan::toString).orElse(date));
  }

  int first() {
    return count == null ? Integer.MAX_VALUE : count.first();
  }

  int last() {
    return count == null ? Integer.MAX_VALUE : count.last();
  }

  /** Whether both have a date, and all of this one's lies before the other's. */
  boolean isDatedBefore(Issue other) {
    return period != null && other.period != null && period.isBefore(other.period);
  }

  /** Whether both take one place in the count, and are not its two parts. */
  boolean repeats(Issue other) {
    return count != null
        && other.count != null
        && count.overlaps(other.count)
        && count.suffix().equals(other.count.suffix())
        && name.equals(other.name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Issue issue && file.equals(issue.file);
  }

  @Override
  public int hashCode() {
    return file.hashCode();
  }
}
