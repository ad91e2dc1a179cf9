package org.dmftools.pack;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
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
 * @param path the parsed path; null if it leads out of the package
 * @param otherDigests checksums that are not MD5, each with the name of its algorithm
 */
public record Claim(
    MetsFile file,
    XmlAttribute href,
    @Nullable String path,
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
        Figures figures = new Figures();
        XmlElement element = file.element();
        Stream.ofNullable(element.attribute("SIZE")).forEach(figures.sizes::add);
        figures.addDigest(element.attribute("CHECKSUM"), element.get("CHECKSUMTYPE"));
        descriptions.of(element, href.value()).forEach(figures::addDescription);
        claims.add(
            new Claim(
                file,
                href,
                PathInPackage.parse(href.value()),
                List.copyOf(figures.sizes),
                List.copyOf(figures.md5s),
                ImmutableMap.copyOf(figures.otherDigests)));
      }
    }
    return List.copyOf(claims);
  }

  private static final class Figures {
    private final List<XmlValue> sizes = new ArrayList<>(1);
    private final List<XmlValue> md5s = new ArrayList<>(1);
    private final Map<XmlValue, String> otherDigests = new LinkedHashMap<>();

    private void addDescription(XmlElement record) {
      sizes.addAll(record.all("objectCharacteristics", "size"));
      sizes.addAll(record.all("BasicDigitalObjectInformation", "fileSize"));
      Stream.concat(
              record.all("objectCharacteristics", "fixity").stream(),
              record.all("BasicDigitalObjectInformation", "Fixity").stream())
          .forEach(
              fixity ->
                  addDigest(
                      fixity.first("messageDigest"), fixity.valueAt("messageDigestAlgorithm")));
    }

    private void addDigest(@Nullable XmlValue digest, String algorithm) {
      if (digest != null
          && (algorithm.isEmpty() || algorithm.replace("-", "").equalsIgnoreCase("MD5"))) {
        md5s.add(digest);
      } else if (digest != null) {
        otherDigests.put(digest, algorithm);
      }
    }
  }

  /** The sizes that are filled in, and are not the file's. */
  public List<XmlValue> wrongSizes(long actual) {
    return wrong(sizes, written -> isSize(written, actual));
  }

  /** The MD5s that are filled in, and are not the file's; none when that is unknown. */
  public List<XmlValue> wrongMd5s(@Nullable String actual) {
    return actual == null ? List.of() : wrong(md5s, actual::equalsIgnoreCase);
  }

  /** The other checksums that differ, each with the file's own, where {@code known} has that. */
  public Map<XmlValue, RecordedDigest> wrongOtherDigests(Function<String, @Nullable String> known) {
    Map<XmlValue, RecordedDigest> wrong = new LinkedHashMap<>();
    otherDigests.forEach(
        (node, label) ->
            RecordedDigest.read(label, node.value())
                .ifPresent(
                    recorded -> {
                      String actual = known.apply(recorded.algorithm());
                      if (actual != null && !recorded.fits(actual)) {
                        wrong.put(node, new RecordedDigest(recorded.algorithm(), actual, true));
                      }
                    }));
    return wrong;
  }

  private static List<XmlValue> wrong(List<XmlValue> nodes, Predicate<String> isRight) {
    List<XmlValue> wrong = new ArrayList<>(0);
    for (XmlValue node : nodes) {
      String written = node.value();
      if (!written.isEmpty() && !isRight.test(written)) {
        wrong.add(node);
      }
    }
    return wrong;
  }

  /** Whether a written size is this number, however it is padded. */
  public static boolean isSize(String written, long size) {
    return written.equals(Long.toString(size)) || written.matches("\\+?0*" + size);
  }
}
