package org.dmftools.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.Citation;
import org.dmftools.catalog.HtmlText;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.Severity;

/** The findings of some files, grouped by rule, the gravest first. */
final class HtmlFindings {
  private static final int SHOWN_AT_ONCE = 5;

  private record Located(String path, ReportedFinding finding) {}

  private record Group(Severity severity, String rule) {}

  private HtmlFindings() {}

  /** Paths are shown without {@code folder}, which means nothing on the reader's machine. */
  static void write(List<FileReport> files, String folder, Html html) {
    Map<Group, List<Located>> groups =
        new TreeMap<>(Comparator.comparing(Group::severity).thenComparing(Group::rule));
    for (FileReport file : files) {
      String path =
          !folder.isEmpty() && file.path().startsWith(folder)
              ? file.path().substring(folder.length()).replaceFirst("^[/\\\\]", "")
              : file.path();
      file.findings()
          .forEach(
              finding ->
                  groups
                      .computeIfAbsent(
                          new Group(finding.severity(), finding.rule()),
                          unused -> new ArrayList<>())
                      .add(new Located(path, finding)));
    }
    html.element("h3", html.say(HtmlText.findings()));
    if (groups.isEmpty()) {
      html.element("p", html.say(HtmlText.noFindings()));
    }
    groups.forEach(
        (group, findings) ->
            html.element(
                "section",
                () -> write(group, findings, html),
                "class",
                "rule " + group.severity().id()));
  }

  private static void write(Group group, List<Located> findings, Html html) {
    Rule rule = Catalog.rule(group.rule());
    html.element(
        "h4",
        () -> {
          html.element("span", html.say(group.severity()) + ": ", "class", "badge");
          html.text(html.say(rule.title()) + " ");
          html.element("span", findings.size() + "× · " + rule.code(), "class", "quiet");
        });
    html.element("p", html.say(rule.about()), "class", "quiet");
    findings.stream().limit(SHOWN_AT_ONCE).forEach(found -> write(found, html));
    if (findings.size() > SHOWN_AT_ONCE) {
      html.element(
          "details",
          () -> {
            html.element("summary", html.say(HtmlText.more(findings.size() - SHOWN_AT_ONCE)));
            findings.stream().skip(SHOWN_AT_ONCE).forEach(found -> write(found, html));
          });
    }
  }

  private static void write(Located found, Html html) {
    ReportedFinding finding = found.finding();
    Excerpt excerpt = finding.excerpt();
    html.element(
        "div",
        () -> {
          html.element("p", finding.message());
          html.element(
              "p",
              () -> {
                html.text(
                    html.say(HtmlText.place(found.path(), finding.line()))
                        + (finding.clause().isEmpty() ? "" : " · " + Citation.of(finding.clause()))
                        + " · ");
                html.element("a", html.say(HtmlText.toExample()), "href", "#" + finding.rule());
              },
              "class",
              "quiet");
          if (!(excerpt.before() + excerpt.marked() + excerpt.after()).isEmpty()) {
            html.element(
                "pre",
                () -> {
                  html.text(excerpt.before());
                  html.element("mark", excerpt.marked());
                  html.text(excerpt.after());
                });
          }
        },
        "class",
        "finding");
    html.newLine();
  }
}
