package org.dmftools.upgrade;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.UpgradeText;
import org.dmftools.detection.VersionChoice;
import org.dmftools.document.DmfDocument;
import org.dmftools.settings.Settings;
import org.dmftools.standard.Family;
import org.dmftools.standard.Versions;
import org.dmftools.xml.XmlAttribute;

/** Refuses what would be a downgrade. */
final class Direction {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,4}(\\.\\d{1,4}){1,3}");

  private Direction() {}

  /** A setting may be out of date, so info.xml and the main record are asked too. */
  static void requireNotStatedLater(Analysis original, String target) {
    DmfDocument document = original.document();
    requireNotStatedLater(original.version(), target);
    if (original.settings().version(document.family()) != null) {
      requireNotStatedLater(original.aloneUnder(Settings.DEFAULTS).version(), target);
    }
    Family family = document.family();
    String wanted = VersionMarks.modsVersion(family.at(target));
    Set<String> later =
        family.versions().stream()
            .map(version -> VersionMarks.modsVersion(family.at(version)))
            .filter(mods -> Versions.isBefore(wanted, mods))
            .collect(Collectors.toSet());
    Optional<String> stated =
        document.pageOwner().or(() -> document.records().stream().findFirst()).stream()
            .flatMap(VersionMarks::marksOf)
            .map(XmlAttribute::value)
            .filter(later::contains)
            .findFirst();
    if (stated.isPresent()) {
      throw new RefusalException(UpgradeText.refusalLaterMods(stated.get(), target, wanted));
    }
  }

  private static void requireNotStatedLater(VersionChoice choice, String target) {
    VersionChoice.Unknown unknown = choice.unknown();
    if (unknown != null
        && NUMBER.matcher(unknown.written()).matches()
        && Versions.isBefore(target, unknown.written())) {
      throw new RefusalException(
          UpgradeText.refusalDowngrade(unknown.written(), unknown.source(), target));
    }
    if (choice.isStated() && Versions.isBefore(target, choice.version())) {
      throw new RefusalException(
          UpgradeText.refusalDowngrade(choice.version(), choice.reason(), target));
    }
  }

  /**
   * Content cannot tell neighbouring versions apart, so a file just upgraded may seem later than
   * its target. Call this only for a file that would change.
   */
  static void requireNotSeemingLater(Analysis original, String target) {
    VersionChoice choice = original.version();
    if (!original.document().records().isEmpty() && Versions.isBefore(target, choice.version())) {
      throw new RefusalException(
          UpgradeText.refusalSeemsLater(choice.version(), choice.reason(), target));
    }
  }
}
