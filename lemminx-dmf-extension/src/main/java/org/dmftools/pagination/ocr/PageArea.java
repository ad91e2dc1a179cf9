package org.dmftools.pagination.ocr;

/** A rectangle, in fractions of the scan's width and height from its top left corner. */
public record PageArea(double x, double y, double width, double height) {
  double right() {
    return x + width;
  }

  double middleX() {
    return x + width / 2;
  }

  double middleY() {
    return y + height / 2;
  }

  PageArea with(PageArea other) {
    double left = Math.min(x, other.x);
    double top = Math.min(y, other.y);
    return new PageArea(
        left,
        top,
        Math.max(right(), other.right()) - left,
        Math.max(y + height, other.y + other.height) - top);
  }
}
