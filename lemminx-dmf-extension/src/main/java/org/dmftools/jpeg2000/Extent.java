package org.dmftools.jpeg2000;

/** A width and a height in pixels. */
public record Extent(long width, long height) {
  /** Whether each side differs by no more than a pixel, or than a share of the other's. */
  public boolean isNear(Extent other, double share) {
    return Math.abs(width - other.width) <= Math.max(1, share * other.width)
        && Math.abs(height - other.height) <= Math.max(1, share * other.height);
  }

  @Override
  public String toString() {
    return width + " × " + height;
  }
}
