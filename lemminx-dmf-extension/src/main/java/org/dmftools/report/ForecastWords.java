package org.dmftools.report;

import java.util.stream.Stream;
import org.dmftools.catalog.ConfigText;
import org.dmftools.catalog.Forecast;
import org.dmftools.catalog.ForecastText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.Severity;

/** Puts the forecast of the Library's validator into words. */
public final class ForecastWords {
  private ForecastWords() {}

  public static Message ofFinding(Forecast forecast, boolean lacksProfile) {
    return switch (forecast) {
      case REJECTS -> ForecastText.findingRejects();
      case PASSES -> ForecastText.findingPasses();
      case UNKNOWN ->
          lacksProfile ? ForecastText.findingNoProfile() : ForecastText.findingUnknown();
    };
  }

  public static Message of(FileReport file, ReportedFinding finding) {
    return ofFinding(finding.validator(), file.versionWithoutProfile() != null);
  }

  /** A sentence, with the reason when the forecast is unknown. */
  public static Message of(PackageReport pack) {
    return switch (pack.validator()) {
      case REJECTS -> rejection(pack);
      case PASSES ->
          pack.count(Severity.ERROR) > 0
              ? ForecastText.packagePassesErrors()
              : ForecastText.packagePasses();
      case UNKNOWN -> whyUnknown(pack);
    };
  }

  /** The same, and what the forecast cannot see. */
  public static Message withLimits(PackageReport pack) {
    return ConfigText.noteJoin(of(pack), ForecastText.limits());
  }

  static Message brief(Forecast forecast) {
    return switch (forecast) {
      case REJECTS -> ForecastText.shortRejects();
      case PASSES -> ForecastText.shortPasses();
      case UNKNOWN -> ForecastText.shortUnknown();
    };
  }

  private static Message rejection(PackageReport pack) {
    long reasons =
        Faults.of(pack).stream().filter(fault -> fault.part() == Fault.Part.REJECTED).count();
    return reasons == 0
        ? ForecastText.packageRejectsHidden()
        : ForecastText.packageRejects(reasons);
  }

  private static Message whyUnknown(PackageReport pack) {
    if (!pack.checked()) {
      return ForecastText.packageOtherStandard();
    }
    return pack.files().stream()
        .flatMap(file -> Stream.ofNullable(file.versionWithoutProfile()))
        .findFirst()
        .map(ForecastText::packageNoProfile)
        .orElseGet(ForecastText::packageIncomplete);
  }
}
