package org.dmftools.jpeg2000;

/** Pixels per inch, across and down. */
public record Resolution(double horizontal, double vertical) {
  public double lower() {
    return Math.min(horizontal, vertical);
  }
}
