package org.dmftools.pagination;

import java.util.List;

/**
 * What a label means.
 *
 * @param pages one page, or the two pages of a spread or two columns, which are written alike
 */
public record Label(List<NamedPage> pages) {
  public Label {
    pages = List.copyOf(pages);
    if (pages.isEmpty() || pages.size() > 2) {
      throw new IllegalArgumentException("A label names one page or two, not " + pages.size());
    }
  }

  static Label of(NamedPage... pages) {
    return new Label(List.of(pages));
  }

  public NamedPage first() {
    return pages.get(0);
  }

  public NamedPage last() {
    return pages.get(pages.size() - 1);
  }

  /** Whether this is a spread or a page of two columns. */
  public boolean isPair() {
    return pages.size() == 2;
  }

  /** The label as PPM writes it. */
  public String text() {
    return isPair() ? first().text() + "," + last().text() : first().text();
  }

  /** The text, with one pair of brackets around both numbers if the model has only one. */
  String textLike(String model) {
    boolean shared = model.matches("[\\[(][^\\[\\]()]*[,-][^\\[\\]()]*[\\])]");
    return shared && unprinted() ? text().replace("],[", ",") : text();
  }

  boolean unprinted() {
    return first().unprinted() && last().unprinted();
  }

  boolean misprinted() {
    return first().role() == NamedPage.Role.MISPRINTED
        || last().role() == NamedPage.Role.MISPRINTED;
  }

  boolean exists() {
    return first().exists() && last().exists();
  }
}
