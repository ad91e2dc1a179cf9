package org.dmftools.catalog.example;

import java.util.Arrays;
import java.util.Optional;

/** A line of an example, in which "…" stands for what is left out. */
public record ExampleLine(Marker marker, String text) {
  /** The first character of the line in the example's file. */
  public enum Marker {
    /** On both sides, and in the sample. */
    KEPT(' '),
    /** On both sides, though not in the sample. */
    ADDED('='),
    /** In the sample, and on neither side. */
    DROPPED('~'),
    FAULTY('-'),
    RIGHT('+');

    private final char sign;

    Marker(char sign) {
      this.sign = sign;
    }

    static Optional<Marker> startOf(String line) {
      return Arrays.stream(values()).filter(each -> line.startsWith(each.sign + " ")).findFirst();
    }
  }

  public boolean isOn(ExampleSide side) {
    return switch (marker) {
      case KEPT, ADDED -> true;
      case DROPPED -> false;
      case FAULTY -> side == ExampleSide.FAULTY;
      case RIGHT -> side == ExampleSide.RIGHT;
    };
  }

  /** Whether only one side has this line. */
  public boolean differs() {
    return marker == Marker.FAULTY || marker == Marker.RIGHT;
  }
}
