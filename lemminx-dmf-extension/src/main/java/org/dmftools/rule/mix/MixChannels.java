package org.dmftools.rule.mix;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.dmftools.catalog.MixChannelsText;
import org.dmftools.catalog.MixText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Hints;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.rule.support.PageMetsCheck;
import org.dmftools.rule.value.ValueFormat;
import org.dmftools.standard.WholeNumbers;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** A MIX record gives one bit depth for each colour channel. */
public final class MixChannels implements PageMetsCheck {
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Pattern NUMBER_LIST = Pattern.compile("\\d{1,3}([,; ]+\\d{1,3}){1,9}");

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.PAGE_METS).reading(Input.ADMINISTRATIVE);
  }

  @Override
  public void run(CheckContext context, TechnicalMetadata technical) {
    for (TechRecord mix : technical.all(TechKind.MIX)) {
      mix.element()
          .all("ImageAssessmentMetadata", "ImageColorEncoding")
          .forEach(encoding -> check(context, encoding));
    }
  }

  private static void check(CheckContext context, XmlElement encoding) {
    List<XmlElement> depths = encoding.all("BitsPerSample", "bitsPerSampleValue");
    for (XmlElement depth : depths) {
      if (NUMBER_LIST.matcher(depth.value()).matches()) {
        context
            .report(depth.valueSpan(), MixChannelsText.list(depth.value()))
            .fix(Fix.safe(MixText.fixSplit(), () -> split(depth)));
        return;
      }
    }
    // A row's format would take the list above for a wrong number.
    for (XmlElement depth : depths) {
      if (!depth.value().isEmpty()) {
        ValueFormat.count(depth.value())
            .ifPresent(
                fault -> context.report(depth.valueSpan(), fault.complaint()).clause("DMF 7.4.4"));
      }
    }
    XmlElement samples = encoding.first("samplesPerPixel");
    OptionalInt channels = WholeNumbers.count(samples == null ? "" : samples.value());
    if (samples == null || channels.isEmpty() || depths.isEmpty()) {
      return;
    }
    if (channels.getAsInt() == depths.size()) {
      keepBlankChannels(context, depths);
    } else {
      context
          .report(samples.valueSpan(), MixChannelsText.count(samples.value(), depths.size()))
          .unless(Prior.in(depths.stream().map(XmlElement::span).toList()))
          .atMost(Severity.WARNING);
    }
  }

  /** A channel that is counted has to be filled, not removed. */
  private static void keepBlankChannels(CheckContext context, List<XmlElement> depths) {
    List<String> stated =
        depths.stream()
            .map(XmlElement::value)
            .filter(value -> !value.isEmpty())
            .distinct()
            .toList();
    for (XmlElement depth : depths) {
      if (depth.isEmpty() && stated.size() == 1 && WholeNumbers.count(stated.get(0)).isPresent()) {
        Hints.value(context, depth, stated.get(0));
      } else if (depth.isEmpty()) {
        Hints.keep(context, depth);
      }
    }
  }

  private static List<Edit> split(XmlElement depth) {
    List<String> values = NUMBER.matcher(depth.value()).results().map(MatchResult::group).toList();
    return List.of(
        Edits.setValue(depth, values.get(0)),
        Edits.insertAfter(
            depth,
            values.stream()
                .skip(1)
                .map(value -> new NewElement(Namespaces.MIX, depth.name()).text(value))
                .toList()));
  }
}
