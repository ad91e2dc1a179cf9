package org.dmftools.rule.image;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.dmftools.catalog.ImageColourText;
import org.dmftools.catalog.ImageCompressionText;
import org.dmftools.catalog.ImageProfileText;
import org.dmftools.catalog.ImageResolutionText;
import org.dmftools.catalog.ImageText;
import org.dmftools.catalog.Rule;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Prior;
import org.dmftools.check.ValidatorCheck;
import org.dmftools.document.FileRole;
import org.dmftools.jpeg2000.Examination;
import org.dmftools.jpeg2000.Extent;
import org.dmftools.standard.ImageDemands;
import org.dmftools.standard.ImageParameter;

/** An image has the parameters that the Library's validator prescribes for its kind. */
public final class ImageProfile implements ImageCheck, ValidatorCheck {
  /** A parameter's value and those that are wanted, as arguments of a message. */
  private record Miss(Object found, Object wanted) {}

  @Override
  public void run(CheckContext context, Examination examination, FileRole role) {
    if (!(examination instanceof Examination.Whole file)) {
      return;
    }
    ImageDemands demands = context.standard().family().images();
    boolean master = role == FileRole.MC;
    (master ? demands.masterProfile() : demands.userProfile())
        .forEach(
            (parameter, allowed) ->
                miss(parameter, allowed, file)
                    .ifPresent(miss -> report(context, master, parameter, miss)));
  }

  private static void report(
      CheckContext context, boolean master, ImageParameter parameter, Miss miss) {
    Draft draft =
        context.report(
            START,
            ImageProfileText.differs(
                master ? ImageText.master() : ImageText.user(),
                parameter.label(),
                miss.found(),
                miss.wanted()));
    ruleOfStandard(parameter)
        .ifPresent(rule -> draft.rejected().confirming(Prior.at(START).of(rule)));
  }

  private static Optional<Rule> ruleOfStandard(ImageParameter parameter) {
    return switch (parameter) {
      case COMPONENTS, DEPTH -> Optional.of(ImageColourText.rule());
      case RESOLUTION -> Optional.of(ImageResolutionText.rule());
      case TRANSFORM -> Optional.of(ImageCompressionText.rule());
      default -> Optional.empty();
    };
  }

  private static Optional<Miss> miss(
      ImageParameter parameter, ImageDemands.Allowed allowed, Examination.Whole file) {
    String value = ImageValues.of(parameter, file);
    if (allowed instanceof ImageDemands.AtLeast limit) {
      return !value.isEmpty() && Double.parseDouble(value) >= limit.least()
          ? Optional.empty()
          : Optional.of(
              new Miss(
                  value.isEmpty()
                      ? ImageValues.shown(value)
                      : ImageValues.shown(Double.parseDouble(value)),
                  ImageText.valueAtLeast(ImageValues.shown(limit.least()))));
    }
    if (allowed instanceof ImageDemands.Sides sides) {
      List<Extent> precincts = file.image().coding().style().precincts();
      List<Object> wanted = new ArrayList<>(Collections.nCopies(sides.times(), sides.large()));
      wanted.addAll(List.of(sides.small(), sides.small(), "…"));
      return sides.takes(precincts.stream().map(Extent::width).toList())
              && sides.takes(precincts.stream().map(Extent::height).toList())
          ? Optional.empty()
          : Optional.of(new Miss(ImageValues.shown(value), wanted));
    }
    List<String> values = ((ImageDemands.OneOf) allowed).values();
    return values.contains(value)
        ? Optional.empty()
        : values.stream()
            .map(ImageValues::shown)
            .reduce(ImageText::valueOr)
            .map(wanted -> new Miss(ImageValues.shown(value), wanted));
  }
}
