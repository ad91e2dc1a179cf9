package org.dmftools.check.technical;

import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.dmftools.catalog.MixChannelsText;
import org.dmftools.catalog.MixText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.document.FileRole;
import org.dmftools.document.MetsFile;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.rule.value.ValueFormatRule;
import org.dmftools.standard.Spelling;
import org.dmftools.standard.WholeNumbers;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** What a page's METS says twice, it says alike: sizes, checksums and the count of channels. */
public final class AgreementCheck implements Check {
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Pattern NUMBER_LIST = Pattern.compile("\\d{1,3}([,; ]+\\d{1,3}){1,9}");

  @Override
  public void run(CheckContext context) {
    TechnicalMetadata technical = context.analysis().bindings().technical();
    if (technical == null) {
      return;
    }
    for (FileRole role : List.of(FileRole.MC, FileRole.ALTO)) {
      technical.file(role).ifPresent(file -> checkFile(context, technical, file));
    }
    for (TechRecord mix : technical.all(TechKind.MIX)) {
      mix.element()
          .all("ImageAssessmentMetadata", "ImageColorEncoding")
          .forEach(encoding -> checkChannels(context, encoding));
    }
  }

  private static void checkFile(CheckContext context, TechnicalMetadata technical, MetsFile file) {
    List<TechRecord> objects = technical.describing(file, TechKind.OBJECT);
    XmlElement element = file.element();
    compare(
        context,
        "premis.fixity.size",
        element.attribute("SIZE"),
        all(objects, "objectCharacteristics", "size"));
    compare(
        context,
        "mix.size.other",
        element.attribute("SIZE"),
        all(technical.describing(file, TechKind.MIX), "BasicDigitalObjectInformation", "fileSize"));
    String algorithm = Spelling.fold(element.get("CHECKSUMTYPE"));
    XmlAttribute type = element.attribute("CHECKSUMTYPE");
    if (type != null && !context.isReported(type.span())) {
      compare(
          context,
          "premis.fixity.digest",
          element.attribute("CHECKSUM"),
          all(objects, "objectCharacteristics", "fixity").stream()
              .filter(
                  fixity ->
                      Spelling.fold(fixity.valueAt("messageDigestAlgorithm")).equals(algorithm))
              .flatMap(fixity -> fixity.children("messageDigest").stream())
              .toList());
    }
  }

  private static List<XmlElement> all(List<TechRecord> records, String... path) {
    return records.stream().flatMap(record -> record.element().all(path).stream()).toList();
  }

  /** One match is enough: the others may describe earlier generations of the file. */
  private static void compare(
      CheckContext context, String key, @Nullable XmlAttribute listed, List<XmlElement> copies) {
    if (listed == null
        || copies.isEmpty()
        || context.isReported(listed.span())
        || copies.stream()
            .anyMatch(
                copy -> context.isReported(copy.span()) || isSame(copy.value(), listed.value()))) {
      return;
    }
    XmlElement copy = copies.get(copies.size() - 1);
    context
        .report(key, copy.mark(), copy.value(), listed.value())
        .fix(Fixes.changeValue(context, copy, listed.value(), false));
  }

  private static boolean isSame(String a, String b) {
    OptionalLong size = WholeNumbers.size(a);
    return size.isPresent() ? size.equals(WholeNumbers.size(b)) : a.equalsIgnoreCase(b);
  }

  private static void checkChannels(CheckContext context, XmlElement encoding) {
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
        ValueFormatRule.count(depth.value())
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
    } else if (depths.stream().noneMatch(depth -> context.isReported(depth.span()))) {
      context
          .report(samples.valueSpan(), MixChannelsText.count(samples.value(), depths.size()))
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
