package org.dmftools.pack;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.xml.XmlValue;

/** What one entry of a METS or of a list of checksums says that a file was. */
public record Testimony(List<Long> sizes, List<RecordedDigest> digests) {
  /** Zero holds the place of a size that was never measured. */
  private static final Pattern SIZE = Pattern.compile("\\+?0*[1-9]\\d{0,17}");

  public static Testimony of(Claim claim) {
    return new Testimony(
        claim.sizes().stream()
            .map(XmlValue::value)
            .filter(SIZE.asMatchPredicate())
            .map(Long::valueOf)
            .toList(),
        Stream.concat(
                claim.md5s().stream().map(node -> RecordedDigest.read(Digests.MD5, node.value())),
                claim.otherDigests().entrySet().stream()
                    .map(other -> RecordedDigest.read(other.getValue(), other.getKey().value())))
            .flatMap(Optional::stream)
            .toList());
  }

  public static Testimony of(RecordedDigest digest) {
    return new Testimony(List.of(), List.of(digest));
  }

  /** Whether the file had more in it than the text of a blank page. */
  public boolean showsContent() {
    return digests.isEmpty()
        ? !sizes.isEmpty()
        : !digests.stream().allMatch(RecordedDigest::isOfBlankText);
  }
}
