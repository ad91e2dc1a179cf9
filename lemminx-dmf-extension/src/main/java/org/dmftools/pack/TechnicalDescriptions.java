package org.dmftools.pack;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/**
 * Finds the PREMIS object and the MIX record of a file in an amd_mets. In doubt it finds none: the
 * record of the deleted scan must never be compared with the master copy, or overwritten.
 */
final class TechnicalDescriptions {
  private static final Pattern SPACES = Pattern.compile("\\s+");

  /** The words by which a format's name is known, for each extension. */
  private static final Map<String, Pattern> FORMATS =
      Map.of(
          ".jp2",
          Pattern.compile("jp2|jpeg ?2000"),
          ".tif",
          Pattern.compile("tif"),
          ".xml",
          Pattern.compile("xml|alto"));

  private final Map<String, XmlElement> byId = new HashMap<>();
  private final Map<String, XmlElement> byDigestOrName = new HashMap<>();
  private final Set<XmlElement> taken = new HashSet<>();

  TechnicalDescriptions(XmlElement mets) {
    for (XmlElement section : mets.all("amdSec", "techMD")) {
      section.walk(
          element -> {
            if (element.is(Namespaces.MIX, "mix")) {
              byId.putIfAbsent(section.get("ID"), element);
            } else if (element.is(Namespaces.PREMIS, "object")
                && !element
                    .valueAt("preservationLevel", "preservationLevelValue")
                    .equalsIgnoreCase("deleted")) {
              byId.putIfAbsent(section.get("ID"), element);
              Stream.concat(
                      element.all("objectCharacteristics", "fixity", "messageDigest").stream(),
                      element.all("originalName").stream())
                  .filter(key -> !key.value().isEmpty())
                  .forEach(
                      key -> byDigestOrName.putIfAbsent(PathInPackage.fold(key.value()), element));
            }
          });
    }
  }

  List<XmlElement> of(XmlElement file, String href) {
    if (byId.isEmpty()) {
      return List.of();
    }
    String name = PathInPackage.fold(PathInPackage.nameOf(href.replace('\\', '/')));
    List<XmlElement> linked =
        SPACES
            .splitAsStream(file.get("ADMID"))
            .distinct()
            .flatMap(id -> Stream.ofNullable(byId.get(id)))
            .filter(record -> mayDescribe(record, name))
            .toList();
    Optional<XmlElement> object =
        only(linked, Namespaces.PREMIS)
            .or(
                () ->
                    Stream.of(PathInPackage.fold(file.get("CHECKSUM")), name)
                        .flatMap(key -> Stream.ofNullable(byDigestOrName.get(key)))
                        .filter(record -> mayDescribe(record, name))
                        .findFirst());
    return Stream.concat(object.stream(), only(linked, Namespaces.MIX).stream())
        .filter(taken::add)
        .toList();
  }

  private static Optional<XmlElement> only(List<XmlElement> records, String namespace) {
    List<XmlElement> found =
        records.stream().filter(record -> record.namespace().equals(namespace)).toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private static boolean mayDescribe(XmlElement record, String fileName) {
    String format =
        PathInPackage.fold(
            record.valueAt("objectCharacteristics", "format", "formatDesignation", "formatName")
                + record.valueAt(
                    "BasicDigitalObjectInformation", "FormatDesignation", "formatName"));
    return FORMATS.entrySet().stream()
        .noneMatch(
            known -> known.getValue().matcher(format).find() && !fileName.contains(known.getKey()));
  }
}
