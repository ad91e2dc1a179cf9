package org.dmftools.xml;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The namespaces of the formats in a package. */
public final class Namespaces {
  public static final String METS = "http://www.loc.gov/METS/";
  public static final String MODS = "http://www.loc.gov/mods/v3";
  public static final String OAI_DC = "http://www.openarchives.org/OAI/2.0/oai_dc/";
  public static final String DC = "http://purl.org/dc/elements/1.1/";
  public static final String PREMIS = "info:lc/xmlns/premis-v2";
  public static final String MIX = "http://www.loc.gov/mix/v20";
  public static final String COPYRIGHT = "http://www.cdlib.org/inside/diglib/copyrightMD";
  public static final String XLINK = "http://www.w3.org/1999/xlink";
  public static final String XSI = "http://www.w3.org/2001/XMLSchema-instance";
  public static final String XML = "http://www.w3.org/XML/1998/namespace";

  /** The start of the namespace of every ALTO version from 2.0 on. */
  public static final String ALTO_FAMILY = "http://www.loc.gov/standards/alto/";

  private static final Map<String, String> USUAL_PREFIXES =
      Map.of(
          METS, "mets", MODS, "mods", OAI_DC, "oai_dc", DC, "dc", PREMIS, "premis", MIX, "mix",
          COPYRIGHT, "cmd", XLINK, "xlink", XSI, "xsi", XML, "xml");

  private static final Map<String, String> FORMAT_NAMES =
      Map.of(
          METS,
          "METS",
          MODS,
          "MODS",
          OAI_DC,
          "Dublin Core",
          DC,
          "Dublin Core",
          PREMIS,
          "PREMIS",
          MIX,
          "MIX",
          COPYRIGHT,
          "copyrightMD");

  private static final Pattern ALTO_VERSION = Pattern.compile(".*/alto/ns-v(\\d)#");

  private Namespaces() {}

  /** The prefix that rule files and new documents use. */
  public static String usualPrefix(String namespace) {
    return USUAL_PREFIXES.getOrDefault(namespace, "ns");
  }

  /** What people call METS and the formats of the records inside it. */
  public static Optional<String> formatName(String namespace) {
    return Optional.ofNullable(FORMAT_NAMES.get(namespace));
  }

  /** The namespace of an attribute name such as {@code xlink:href}; empty without a prefix. */
  public static String ofAttribute(String name) {
    return USUAL_PREFIXES.entrySet().stream()
        .filter(entry -> name.startsWith(entry.getValue() + ":"))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("");
  }

  /** The major version that an ALTO namespace names, such as "2"; empty for any other. */
  public static String altoVersion(String namespace) {
    Matcher alto = ALTO_VERSION.matcher(namespace);
    return alto.matches() ? alto.group(1) : "";
  }
}
