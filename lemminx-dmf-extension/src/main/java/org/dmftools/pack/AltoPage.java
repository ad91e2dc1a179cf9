package org.dmftools.pack;

import com.google.common.primitives.Doubles;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.jpeg2000.Extent;
import org.dmftools.jpeg2000.Resolution;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * The size that an ALTO file gives to its page.
 *
 * @param unitsPerInch 0 when it is in pixels
 */
public record AltoPage(double width, double height, int unitsPerInch) {
  private static final Map<String, Integer> UNITS_PER_INCH = Map.of("mm10", 254, "inch1200", 1200);

  /** A resolution that is rounded, as 300 for 11,800 pixels a metre, shifts a converted size. */
  private static final double CONVERSION_SLACK = 0.01;

  /** Empty for any other file, and where the page states no size. */
  public static Optional<AltoPage> of(DmfDocument document) {
    XmlElement page = elementIn(document);
    if (page == null || document.tree().syntaxFault().isPresent()) {
      return Optional.empty();
    }
    Double width = Doubles.tryParse(page.get("WIDTH"));
    Double height = Doubles.tryParse(page.get("HEIGHT"));
    String unit =
        Objects.requireNonNull(document.tree().root()).valueAt("Description", "MeasurementUnit");
    return isLength(width)
            && isLength(height)
            && (unit.equals("pixel") || UNITS_PER_INCH.containsKey(unit))
        ? Optional.of(
            new AltoPage(
                Objects.requireNonNull(width),
                Objects.requireNonNull(height),
                UNITS_PER_INCH.getOrDefault(unit, 0)))
        : Optional.empty();
  }

  public static @Nullable XmlElement elementIn(DmfDocument document) {
    XmlElement root = document.kind() == DocumentKind.ALTO ? document.tree().root() : null;
    return root == null ? null : root.first("Layout", "Page");
  }

  private static boolean isLength(@Nullable Double value) {
    return value != null && value >= 1 && value <= Integer.MAX_VALUE;
  }

  /** Its size in the pixels of an image; empty when that takes a resolution that is unknown. */
  public Optional<Extent> inPixels(Optional<Resolution> resolution) {
    return unitsPerInch == 0
        ? Optional.of(asWritten())
        : resolution.map(
            ppi ->
                new Extent(
                    Math.round(width * ppi.horizontal() / unitsPerInch),
                    Math.round(height * ppi.vertical() / unitsPerInch)));
  }

  /** Programs write pixels under the name of another unit, so those fit too. */
  public boolean fits(Extent image, Optional<Resolution> resolution) {
    return asWritten().isNear(image, 0)
        || inPixels(resolution)
            .map(own -> own.isNear(image, unitsPerInch == 0 ? 0 : CONVERSION_SLACK))
            .orElse(true);
  }

  private Extent asWritten() {
    return new Extent(Math.round(width), Math.round(height));
  }
}
