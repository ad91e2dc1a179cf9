package org.dmftools.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.standard.Spelling;
import org.dmftools.standard.Standard;
import org.dmftools.standard.Table;
import org.dmftools.xml.XmlElement;

/**
 * A PREMIS object, event or agent, or a MIX record.
 *
 * @param section the techMD or digiprovMD around it
 * @param subject {@link Subject#OTHER} for an event or an agent
 * @param embedded whether it is a MIX record inside a PREMIS object
 */
public record TechRecord(
    XmlElement element, XmlElement section, TechKind kind, Subject subject, boolean embedded) {
  private static final Pattern NUMBER = Pattern.compile("(?<!\\d)0*(\\d{1,6})$");
  private static final Pattern JPEG_2000 = Pattern.compile("jp2|jpx|jpeg2000");
  private static final Set<String> CAMERAS = Set.of("digital still camera", "still from video");
  private static final Set<String> LENGTH_UNITS = Set.of("in.", "cm");

  public String sectionId() {
    return section.get("ID");
  }

  /** The number that the section's ID ends in, however it is written; else 0. */
  public int number() {
    Matcher number = NUMBER.matcher(sectionId());
    return number.find() ? Integer.parseInt(number.group(1)) : 0;
  }

  /** Its own identifiers: the elements that hold a type and a value. */
  public List<XmlElement> identifiers() {
    return kind == TechKind.MIX
        ? element.all("BasicDigitalObjectInformation", "ObjectIdentifier")
        : element.children(kind.elementName() + "Identifier");
  }

  /** The folded name of the format that it describes. */
  String format() {
    return Spelling.fold(
        kind == TechKind.MIX
            ? element.valueAt("BasicDigitalObjectInformation", "FormatDesignation", "formatName")
            : element.valueAt(
                "objectCharacteristics", "format", "formatDesignation", "formatName"));
  }

  boolean isOfJpeg2000() {
    return JPEG_2000.matcher(format()).find();
  }

  TechRecord describing(Subject described) {
    return new TechRecord(element, section, kind, described, embedded);
  }

  Table table(Standard standard) {
    return switch (kind) {
      case EVENT, AGENT -> standard.table("premis/" + kind.elementName());
      case MIX -> standard.table("mix/image", mixVariants().toArray(String[]::new));
      case OBJECT ->
          switch (subject) {
            case SCAN -> standard.table("premis/object", "scan");
            case MASTER -> standard.table("premis/object", "derived", "master");
            case ALTO -> standard.table("premis/object", "derived", "alto");
            case OTHER -> standard.table("premis/object");
          };
    };
  }

  private List<String> mixVariants() {
    List<String> variants = new ArrayList<>();
    if (subject == Subject.SCAN) {
      variants.add("scan");
      if (isFromCamera()) {
        variants.add("camera");
      }
    } else if (subject == Subject.MASTER) {
      variants.add("master");
      if (isOfJpeg2000()) {
        variants.add("jpeg2000");
      }
    }
    if (LENGTH_UNITS.contains(
        element.valueAt("ImageAssessmentMetadata", "SpatialMetrics", "samplingFrequencyUnit"))) {
      variants.add("measured");
    }
    return variants;
  }

  /** Book scanners are often built from cameras, so a described scanner always suffices. */
  private boolean isFromCamera() {
    XmlElement capture = element.first("ImageCaptureMetadata");
    return capture != null
        && capture.first("ScannerCapture") == null
        && (capture.first("DigitalCameraCapture") != null
            || CAMERAS.contains(capture.valueAt("GeneralCaptureInformation", "captureDevice")));
  }
}
