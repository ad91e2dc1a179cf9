package org.dmftools.jpeg2000;

import java.util.List;
import java.util.Optional;

/**
 * What the headers of a JP2 file say of its image: all that a MIX record takes from the file.
 *
 * @param depths the bits of each component
 */
public record Jp2Image(
    Extent size,
    List<Integer> depths,
    Colour colour,
    Optional<Resolution> captureResolution,
    Optional<Resolution> displayResolution,
    Coding coding) {

  /** The resolution of the scanning. Kakadu up to version 6 wrote it as that for display. */
  public Optional<Resolution> resolution() {
    return captureResolution.or(() -> displayResolution);
  }
}
