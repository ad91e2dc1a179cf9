package org.dmftools.workshop;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.xml.XmlElement;

/**
 * An element of the page METS that we write, whose value a workshop may have to supply.
 *
 * @param section the ID of its {@code techMD} or {@code digiprovMD}
 */
public record WorkshopPlace(
    String section, String element, WorkshopField field, Function<Equipment, String> value) {
  /** Stands first in each {@code messageDigestOriginator} that we write. */
  public static final String SIGNATURE = "DMF Tools";

  private static final String SCAN = "MIX_001";

  private static final Map<String, List<WorkshopPlace>> BY_SECTION =
      Stream.of(
              Stream.of(
                  new WorkshopPlace(
                      SCAN,
                      "scannerManufacturer",
                      WorkshopField.SCANNER_MANUFACTURER,
                      Equipment::manufacturer),
                  new WorkshopPlace(
                      SCAN, "scannerModelName", WorkshopField.SCANNER_MODEL, Equipment::model),
                  new WorkshopPlace(
                      SCAN,
                      "scannerModelNumber",
                      WorkshopField.SCANNER_MODEL,
                      Equipment::modelNumber),
                  new WorkshopPlace(
                      SCAN,
                      "scannerModelSerialNo",
                      WorkshopField.SCANNER_SERIAL_NUMBER,
                      Equipment::serialNumber),
                  new WorkshopPlace(
                      SCAN,
                      "xOpticalResolution",
                      WorkshopField.OPTICAL_RESOLUTION,
                      Equipment::opticalResolution),
                  new WorkshopPlace(
                      SCAN,
                      "yOpticalResolution",
                      WorkshopField.OPTICAL_RESOLUTION,
                      Equipment::opticalResolution),
                  new WorkshopPlace(
                      SCAN, "scannerSensor", WorkshopField.SCANNER_SENSOR, Equipment::sensor)),
              program(WorkshopField.SCANNING_SOFTWARE, Equipment::scanning, "OBJ_001", "AGENT_001"),
              split(
                  WorkshopField.SCANNING_SOFTWARE,
                  Equipment::scanning,
                  SCAN,
                  "scanningSoftwareName",
                  "scanningSoftwareVersionNo"),
              program(WorkshopField.ENCODER, Equipment::encoder, "OBJ_002", "AGENT_002"),
              split(WorkshopField.ENCODER, Equipment::encoder, "MIX_002", "codec", "codecVersion"),
              program(WorkshopField.OCR_SOFTWARE, Equipment::ocr, "OBJ_003", "AGENT_004"))
          .flatMap(Function.identity())
          .collect(Collectors.groupingBy(WorkshopPlace::section));

  private static Stream<WorkshopPlace> program(
      WorkshopField field, Function<Equipment, Software> software, String object, String agent) {
    return Stream.concat(
        split(field, software, object, "creatingApplicationName", "creatingApplicationVersion"),
        Stream.of(
            new WorkshopPlace(agent, "agentName", field, software.andThen(Software::inFull))));
  }

  private static Stream<WorkshopPlace> split(
      WorkshopField field,
      Function<Equipment, Software> software,
      String section,
      String name,
      String version) {
    return Stream.of(
        new WorkshopPlace(section, name, field, software.andThen(Software::name)),
        new WorkshopPlace(section, version, field, software.andThen(Software::version)));
  }

  public static Optional<WorkshopPlace> at(String section, String element) {
    return BY_SECTION.getOrDefault(section, List.of()).stream()
        .filter(place -> place.element.equals(element))
        .findFirst();
  }

  /**
   * The places that still wait for a value, in the order of the text. Another program's METS has
   * none: its pages were made in another workshop.
   */
  public static Map<XmlElement, WorkshopPlace> blankIn(XmlElement pageMets) {
    Map<XmlElement, WorkshopPlace> blank = new LinkedHashMap<>();
    XmlElement amdSec = pageMets.first("amdSec");
    if (amdSec != null && isOurs(amdSec)) {
      for (XmlElement section : amdSec.children()) {
        section.walk(
            element -> {
              if (element.isEmpty()) {
                at(section.get("ID"), element.name()).ifPresent(place -> blank.put(element, place));
              }
            });
      }
    }
    return blank;
  }

  /** The details that a page's METS waits for. */
  public static Set<WorkshopField> awaitedBy(XmlElement pageMets) {
    return blankIn(pageMets).values().stream()
        .map(WorkshopPlace::field)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static boolean isOurs(XmlElement amdSec) {
    XmlElement data = amdSec.first("techMD", "mdWrap", "xmlData");
    return data != null
        && data.children().stream()
            .anyMatch(
                object ->
                    object
                        .valueAt("objectCharacteristics", "fixity", "messageDigestOriginator")
                        .startsWith(SIGNATURE));
  }
}
