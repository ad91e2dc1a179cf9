package org.dmftools.rule.image;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.ImageMixText;
import org.dmftools.catalog.ImageText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.FileRole;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.jpeg2000.Coding;
import org.dmftools.jpeg2000.Colour;
import org.dmftools.jpeg2000.Jp2Image;
import org.dmftools.pack.Claim;
import org.dmftools.pack.PackageView;
import org.dmftools.rule.support.KnownFormat;
import org.dmftools.rule.support.PageMetsCheck;
import org.dmftools.standard.WholeNumbers;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The master copy's MIX record says what the image really is (DMF 7.4.4). */
public final class ImageMix implements PageMetsCheck {
  private static final Pattern LOSSLESS = Pattern.compile("lossless|bezz?e?ztr|(?<!ir)reversible");
  private static final Pattern LOSSY = Pattern.compile("lossy|irreversible");
  private static final Pattern GREY = Pattern.compile("gr[ae]y|iszero");
  private static final Pattern YCC = Pattern.compile("ycbcr|ycc");
  private static final Pattern INKS_OR_LAB = Pattern.compile("cmyk|(cie|icc|itu) ?lab|^lab$");

  /** The schemes of TIFF, by name or by number. */
  private static final Pattern OTHER_SCHEME =
      Pattern.compile(
          "uncompressed|none|nekomprimov\\S+|bez komprese|lzw|zip|deflate|packbits|ccitt.*|group [34].*|[1-8]|32773|32946");

  private record Difference(
      XmlElement element, Complaint complaint, Severity atMost, @Nullable String right) {}

  @Override
  public Scope scope() {
    return MasterMix.SCOPE;
  }

  @Override
  public void run(CheckContext context, TechnicalMetadata technical) {
    PackageView pack = context.analysis().pack();
    Jp2Image image =
        pack == null
            ? null
            : MasterMix.listed(technical, FileRole.MC, pack).flatMap(pack::image).orElse(null);
    if (image == null) {
      return;
    }
    // The other records may describe earlier generations of the file.
    MasterMix.allIn(technical).stream()
        .map(record -> differences(record, image))
        .reduce((earlier, later) -> earlier.size() < later.size() ? earlier : later)
        .ifPresent(differences -> differences.forEach(each -> report(context, each)));
  }

  private static void report(CheckContext context, Difference difference) {
    XmlElement element = difference.element();
    Draft draft =
        context
            .report(
                element.children().isEmpty() ? element.mark() : element.nameSpan(),
                difference.complaint())
            .atMost(difference.atMost())
            .unless(Prior.in(element.span()));
    if (difference.right() != null) {
      draft.fix(Fixes.changeValue(context, element, difference.right(), false));
    }
  }

  private static List<Difference> differences(MasterMix record, Jp2Image image) {
    List<Difference> found = new ArrayList<>();
    compare(record.basic("imageWidth"), image.size().width(), found);
    compare(record.basic("imageHeight"), image.size().height(), found);
    if (image.colour().space() != Colour.Space.PALETTE) {
      compareColours(record, image, found);
    }
    image
        .resolution()
        .ifPresent(
            real -> {
              compareResolution(record, "xSamplingFrequency", real.horizontal(), found);
              compareResolution(record, "ySamplingFrequency", real.vertical(), found);
            });
    compareCoding(record.mix(), image.coding(), found);
    compareFormat(record.mix(), found);
    return found;
  }

  private static void compareColours(MasterMix record, Jp2Image image, List<Difference> found) {
    List<Integer> depths = image.depths();
    for (XmlElement encoding : record.mix().all("ImageAssessmentMetadata", "ImageColorEncoding")) {
      compare(encoding.children("samplesPerPixel"), depths.size(), found);
      List<XmlElement> stated = encoding.all("BitsPerSample", "bitsPerSampleValue");
      for (int channel = 0; channel < Math.min(stated.size(), depths.size()); channel++) {
        compare(List.of(stated.get(channel)), depths.get(channel), found);
      }
    }
    Colour.Space real = image.colour().space();
    for (XmlElement space : record.basic("PhotometricInterpretation", "colorSpace")) {
      String said = space.value().toLowerCase(Locale.ROOT);
      if (contradicts(said, real)) {
        found.add(differing(space, ImageValues.nameOf(real), null));
      } else if (real == Colour.Space.RGB && YCC.matcher(said).find() && !said.contains("rgb")) {
        // An encoder turns RGB into such components, and a program may report those.
        found.add(doubtful(space, ImageValues.nameOf(real), null));
      }
    }
  }

  private static boolean contradicts(String said, Colour.Space real) {
    return switch (real) {
      case GREY ->
          said.contains("rgb") || YCC.matcher(said).find() || INKS_OR_LAB.matcher(said).find();
      case RGB, YCC -> GREY.matcher(said).find() || INKS_OR_LAB.matcher(said).find();
      case PALETTE, OTHER -> false;
    };
  }

  /** What holds for every JP2 file. A record that names another format has a finding for that. */
  private static void compareFormat(XmlElement mix, List<Difference> found) {
    for (XmlElement basic : mix.children("BasicDigitalObjectInformation")) {
      if (basic.all("FormatDesignation", "formatName").stream()
          .anyMatch(
              name -> KnownFormat.statedIn(name).orElse(KnownFormat.JP2) != KnownFormat.JP2)) {
        continue;
      }
      for (XmlElement order : basic.children("byteOrder")) {
        if (order.value().equals("little endian")) {
          found.add(doubtful(order, "big endian", "big endian"));
        }
      }
      for (XmlElement scheme : basic.all("Compression", "compressionScheme")) {
        if (OTHER_SCHEME.matcher(scheme.value().toLowerCase(Locale.ROOT)).matches()) {
          found.add(differing(scheme, ImageText.valueJpeg2000(), "JPEG 2000"));
        }
      }
    }
  }

  /** Either may be the one that is wrong, since encoders fill in a resolution of their own. */
  private static void compareResolution(
      MasterMix record, String axis, double real, List<Difference> found) {
    record
        .ppi(axis)
        .filter(stated -> !ImageValues.isSameResolution(stated, real))
        .ifPresent(
            stated ->
                found.add(
                    new Difference(
                        record.spatial(axis).get(0),
                        ImageMixText.resolution(
                            axis, ImageValues.shown(stated), ImageValues.shown(real)),
                        Severity.WARNING,
                        null)));
  }

  private static void compareCoding(XmlElement mix, Coding coding, List<Difference> found) {
    for (XmlElement options :
        mix.all(
            "BasicImageInformation",
            "SpecialFormatCharacteristics",
            "JPEG2000",
            "EncodingOptions")) {
      compare(options.all("Tiles", "tileWidth"), coding.tile().width(), found);
      compare(options.all("Tiles", "tileHeight"), coding.tile().height(), found);
      compare(options.children("qualityLayers"), coding.layers(), found);
      int levels = coding.style().levels();
      // Some programs count the full resolution among the levels.
      compare(
          options.children("resolutionLevels").stream()
              .filter(each -> !Claim.isSize(each.value(), levels + 1L))
              .toList(),
          levels,
          found);
    }
    for (XmlElement scheme :
        mix.all("BasicDigitalObjectInformation", "Compression", "compressionScheme")) {
      String said = scheme.value().toLowerCase(Locale.ROOT);
      if (!coding.reversible() && LOSSLESS.matcher(said).find()) {
        found.add(differing(scheme, ImageText.valueLossy(), null));
      } else if (coding.reversible() && LOSSY.matcher(said).find()) {
        found.add(doubtful(scheme, ImageText.valueLossless(), null));
      }
    }
  }

  /** What is no number is left to the rules of the record. */
  private static void compare(List<XmlElement> elements, long real, List<Difference> found) {
    for (XmlElement element : elements) {
      if (WholeNumbers.size(element.value()).orElse(real) != real) {
        found.add(differing(element, real, Long.toString(real)));
      }
    }
  }

  private static Difference doubtful(XmlElement element, Object real, @Nullable String right) {
    return new Difference(
        element,
        ImageMixText.differs(element.name(), element.value(), real),
        Severity.WARNING,
        right);
  }

  private static Difference differing(XmlElement element, Object real, @Nullable String right) {
    return new Difference(
        element,
        ImageMixText.differs(element.name(), element.value(), real),
        Severity.ERROR,
        right);
  }
}
