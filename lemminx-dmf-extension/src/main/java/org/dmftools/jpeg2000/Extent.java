package org.dmftools.jpeg2000;

/** A width and a height in pixels. */
public record Extent(long width, long height) {
  @Override
  public String toString() {
    return width + " × " + height;
  }
}
