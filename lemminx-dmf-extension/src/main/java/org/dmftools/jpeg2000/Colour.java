package org.dmftools.jpeg2000;

import java.util.Optional;

/** The colour space of an image, and the ICC profile that defines it, if any does. */
public record Colour(Space space, Optional<IccProfile> profile) {
  static final Colour UNKNOWN = new Colour(Space.OTHER, Optional.empty());

  public enum Space {
    RGB,
    GREY,
    YCC,
    PALETTE,
    OTHER
  }
}
