package org.dmftools.rule.image;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.jpeg2000.Extent;
import org.dmftools.jpeg2000.Resolution;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PathInPackage;
import org.dmftools.xml.XmlElement;

/** The MIX record of the master copy that a page's METS lists. */
record MasterMix(XmlElement mix) {
  private static final Map<String, Double> UNITS_PER_INCH = Map.of("in.", 1.0, "cm", 2.54);

  static final Scope SCOPE =
      Scope.of(DocumentKind.PAGE_METS).reading(Input.ADMINISTRATIVE, Input.FILES, Input.PACKAGE);

  /** One for each generation of the copy, the newest last. */
  static List<MasterMix> allIn(TechnicalMetadata technical) {
    return technical.file(FileRole.MC).stream()
        .flatMap(file -> technical.describing(file, TechKind.MIX).stream())
        .map(record -> new MasterMix(record.element()))
        .toList();
  }

  /** The file of a kind that the METS lists. */
  static Optional<PackageFile> listed(
      TechnicalMetadata technical, FileRole role, PackageView pack) {
    return technical.file(role).map(file -> pack.listing().find(PathInPackage.parse(file.path())));
  }

  List<XmlElement> basic(String... path) {
    return mix.all("BasicImageInformation", "BasicImageCharacteristics").stream()
        .flatMap(basic -> basic.all(path).stream())
        .toList();
  }

  Optional<Extent> size() {
    return number(basic("imageWidth"))
        .flatMap(
            width ->
                number(basic("imageHeight"))
                    .map(height -> new Extent(Math.round(width), Math.round(height))));
  }

  Optional<Resolution> resolution() {
    return ppi("xSamplingFrequency")
        .flatMap(across -> ppi("ySamplingFrequency").map(down -> new Resolution(across, down)));
  }

  List<XmlElement> spatial(String name) {
    return mix.all("ImageAssessmentMetadata", "SpatialMetrics", name);
  }

  /** The resolution along one axis, by the name of its element. */
  Optional<Double> ppi(String axis) {
    Double perInch =
        UNITS_PER_INCH.get(
            mix.valueAt("ImageAssessmentMetadata", "SpatialMetrics", "samplingFrequencyUnit"));
    XmlElement frequency = spatial(axis).stream().findFirst().orElse(null);
    if (perInch == null || frequency == null) {
      return Optional.empty();
    }
    List<XmlElement> denominator = frequency.children("denominator");
    return (denominator.isEmpty() ? Optional.of(1.0) : number(denominator))
        .flatMap(
            below -> number(frequency.children("numerator")).map(above -> perInch * above / below));
  }

  private static Optional<Double> number(List<XmlElement> elements) {
    return elements.stream()
        .findFirst()
        .map(element -> Doubles.tryParse(element.value()))
        .filter(value -> value > 0 && !value.isInfinite());
  }
}
