package org.dmftools.rule.support;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechRecord;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlElement;

/**
 * The formats of a page's files that can be told from a name or a PRONOM identifier. The
 * identifiers are those of DROID's signature file 116, the usual one first.
 */
public enum KnownFormat {
  JP2("image/jp2", "(image/)?(jp2|jpeg2000).*", "x-fmt/392"),
  TIFF(
      "image/tiff",
      "(image/)?tiff?.*|taggedimagefileformat",
      "fmt/353",
      "fmt/7",
      "fmt/8",
      "fmt/9",
      "fmt/10",
      // TIFF/IT, TIFF/EP, GeoTIFF and TIFF-FX, then uncompressed Exif.
      "fmt/153",
      "fmt/154",
      "fmt/155",
      "fmt/156",
      "x-fmt/387",
      "x-fmt/388",
      "x-fmt/399"),
  JPEG(
      "image/jpeg",
      "(image/)?jpe?g",
      "fmt/41",
      "fmt/42",
      "fmt/43",
      "fmt/44",
      // Compressed Exif, as cameras write it.
      "x-fmt/390",
      "x-fmt/391",
      "x-fmt/398",
      "fmt/645",
      "fmt/1507"),
  PNG("image/png", "(image/)?png", "fmt/11", "fmt/12", "fmt/13"),
  XML("text/xml", "(text/|application/)?xml|alto.*", "fmt/101", "fmt/1776");

  private final String mimeType;
  private final Pattern names;
  private final ImmutableList<String> puids;

  KnownFormat(String mimeType, String names, String... puids) {
    this.mimeType = mimeType;
    this.names = Pattern.compile(names);
    this.puids = ImmutableList.copyOf(puids);
  }

  /** By a formatName or a formatRegistryKey; empty for any other format or wording. */
  public static Optional<KnownFormat> statedIn(XmlElement element) {
    String folded = Spelling.fold(element.value());
    return Arrays.stream(values())
        .filter(
            format ->
                isName(element)
                    ? format.names.matcher(folded).matches()
                    : format.puids.contains(element.value()))
        .findFirst();
  }

  /** The names and registry keys in a PREMIS object or a MIX record. */
  public static List<XmlElement> statementsOf(TechRecord record) {
    XmlElement element = record.element();
    return record.kind() == TechKind.MIX
        ? element.all("BasicDigitalObjectInformation", "FormatDesignation", "formatName")
        : element.all("objectCharacteristics", "format").stream()
            .flatMap(
                format ->
                    Stream.concat(
                        format.all("formatDesignation", "formatName").stream(),
                        format.all("formatRegistry", "formatRegistryKey").stream()))
            .toList();
  }

  /** How such an element states this format. */
  public String valueFor(XmlElement element) {
    return isName(element) ? mimeType : puids.get(0);
  }

  private static boolean isName(XmlElement element) {
    return element.name().equals("formatName");
  }
}
