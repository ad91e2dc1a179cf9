package org.dmftools.pack;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;
import org.jspecify.annotations.Nullable;

/**
 * What a METS records about one file: in its {@code file} element, and in the PREMIS object and MIX
 * record that describe it.
 *
 * @param otherDigests checksums that are not MD5, each with the name of its algorithm
 */
public record Claim(
    MetsFile file,
    XmlAttribute href,
    List<XmlValue> sizes,
    List<XmlValue> md5s,
    Map<XmlValue, String> otherDigests) {

  /** The claims of every {@code file} that has a path. */
  public static List<Claim> allIn(Mets mets) {
    TechnicalDescriptions descriptions = new TechnicalDescriptions(mets.root());
    List<Claim> claims = new ArrayList<>();
    for (MetsFile file : mets.files()) {
      XmlAttribute href = file.href();
      if (href != null && !href.value().isEmpty()) {
        Claim claim =
            new Claim(file, href, new ArrayList<>(1), new ArrayList<>(1), new LinkedHashMap<>());
        XmlElement element = file.element();
        Stream.ofNullable(element.attribute("SIZE")).forEach(claim.sizes::add);
        claim.addDigest(element.attribute("CHECKSUM"), element.get("CHECKSUMTYPE"));
        descriptions.of(element, href.value()).forEach(claim::addDescription);
        claims.add(claim);
      }
    }
    return claims;
  }

  private void addDescription(XmlElement record) {
    sizes.addAll(record.all("objectCharacteristics", "size"));
    sizes.addAll(record.all("BasicDigitalObjectInformation", "fileSize"));
    Stream.concat(
            record.all("objectCharacteristics", "fixity").stream(),
            record.all("BasicDigitalObjectInformation", "Fixity").stream())
        .forEach(
            fixity ->
                addDigest(fixity.first("messageDigest"), fixity.valueAt("messageDigestAlgorithm")));
  }

  private void addDigest(@Nullable XmlValue digest, String algorithm) {
    if (digest != null
        && (algorithm.isEmpty() || algorithm.replace("-", "").equalsIgnoreCase("MD5"))) {
      md5s.add(digest);
    } else if (digest != null) {
      otherDigests.put(digest, algorithm);
    }
  }

  /** The parsed path; null if it leads out of the package. */
  public @Nullable String path() {
    return PackagePath.parse(href.value());
  }

  /** Whether a written size is this number, however it is padded. */
  public static boolean isSize(String written, long size) {
    return written.equals(Long.toString(size)) || written.matches("\\+?0*" + size);
  }
}
