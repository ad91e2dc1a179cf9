package org.dmftools.workshop;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.tiff.TiffImage;

/** What one page was made with. What is not known is empty. */
public record Equipment(
    String manufacturer,
    String model,
    String serialNumber,
    String opticalResolution,
    String sensor,
    Software scanning,
    Software encoder,
    Software ocr) {
  private static final Pattern MODEL_NUMBER = Pattern.compile("\\s(\\S*\\d.*)");

  public static Equipment of(Workshop workshop) {
    return new Equipment(
        workshop.get(WorkshopField.SCANNER_MANUFACTURER),
        workshop.get(WorkshopField.SCANNER_MODEL),
        workshop.get(WorkshopField.SCANNER_SERIAL_NUMBER),
        workshop.get(WorkshopField.OPTICAL_RESOLUTION),
        workshop.get(WorkshopField.SCANNER_SENSOR),
        Software.named(workshop.get(WorkshopField.SCANNING_SOFTWARE)),
        Software.named(workshop.get(WorkshopField.ENCODER)),
        Software.named(workshop.get(WorkshopField.OCR_SOFTWARE)));
  }

  /** What the scan's tags tell goes first. */
  public Equipment with(TiffImage scan) {
    return new Equipment(
        or(scan.make(), manufacturer),
        or(scan.model(), model),
        or(scan.serialNumber(), serialNumber),
        opticalResolution,
        sensor,
        Software.named(scan.software()).or(scanning),
        encoder,
        ocr);
  }

  /** So do the programs that the master copy and the ALTO file name. */
  public Equipment with(Software ownEncoder, Software ownOcr) {
    return new Equipment(
        manufacturer,
        model,
        serialNumber,
        opticalResolution,
        sensor,
        scanning,
        ownEncoder.or(encoder),
        ownOcr.or(ocr));
  }

  /** The 3000 of "DL 3000"; the whole name where it has no such part. */
  String modelNumber() {
    Matcher number = MODEL_NUMBER.matcher(model);
    return number.find() ? number.group(1) : model;
  }

  private static String or(String told, String otherwise) {
    return told.isEmpty() ? otherwise : told;
  }
}
