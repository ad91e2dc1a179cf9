package org.dmftools.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.dmftools.catalog.HtmlText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.Severity;

/** The picture of a book's page sequence, marking types and faults. */
final class HtmlPages {
  private static final Set<String> BINDING =
      Set.of(
          "cover",
          "frontCover",
          "backCover",
          "frontEndSheet",
          "backEndSheet",
          "frontEndPaper",
          "backEndPaper",
          "frontJacket",
          "jacket",
          "spine",
          "edge");
  private static final Map<String, Shade> SHADES =
      Map.of("normalPage", Shade.NORMAL, "titlePage", Shade.TITLE, "blank", Shade.BLANK);

  private enum Shade {
    NORMAL,
    BINDING,
    TITLE,
    BLANK,
    OTHER;

    String cssClass() {
      return name().toLowerCase(Locale.ROOT);
    }

    Message legend() {
      return switch (this) {
        case NORMAL -> HtmlText.legendNormal();
        case BINDING -> HtmlText.legendBinding();
        case TITLE -> HtmlText.legendTitle();
        case BLANK -> HtmlText.legendBlank();
        case OTHER -> HtmlText.legendOther();
      };
    }
  }

  private HtmlPages() {}

  static void write(List<PageReport> pages, Html html) {
    html.element("h3", html.say(HtmlText.pages(pages.size())));
    html.element("ol", () -> pages.forEach(page -> write(page, html)), "class", "pages");
    html.element("ul", () -> legend(html), "class", "legend");
  }

  private static void write(PageReport page, Html html) {
    Severity worst = page.worst();
    Shade shade =
        BINDING.contains(page.type())
            ? Shade.BINDING
            : SHADES.getOrDefault(page.type(), Shade.OTHER);
    html.element(
        "li",
        () -> {
          html.element("span", page.label());
          if (shade != Shade.NORMAL) {
            html.element("small", page.typeName());
          }
          if (worst != null) {
            sign(worst, html);
          }
        },
        "class",
        shade.cssClass() + (worst == null ? "" : " faulty " + worst.id()),
        "title",
        html.say(HtmlText.page(page.order(), page.label(), page.typeName())));
    html.newLine();
  }

  private static void legend(Html html) {
    for (Shade shade : Shade.values()) {
      html.element(
          "li",
          () -> {
            html.element("i", "", "class", "swatch " + shade.cssClass());
            html.text(html.say(shade.legend()));
          });
    }
    for (Severity severity : List.of(Severity.ERROR, Severity.WARNING, Severity.INFO)) {
      html.element(
          "li",
          () -> {
            sign(severity, html);
            html.text(" " + html.say(severity));
          });
    }
  }

  /** A sign as well as a colour, for print and for those who do not tell colours apart. */
  private static void sign(Severity severity, Html html) {
    String sign = severity == Severity.ERROR ? "×" : severity == Severity.WARNING ? "!" : "i";
    html.element("b", sign, "class", "sign " + severity.id(), "title", html.say(severity));
  }
}
