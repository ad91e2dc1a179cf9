package org.dmftools.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.Citation;
import org.dmftools.catalog.HtmlText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.Severity;

/** Faults, grouped by rule, the gravest first. */
final class HtmlFindings {
  private static final int SHOWN_AT_ONCE = 5;

  /** Of a fault in many files. Their numbers are all given. */
  private static final int MOST_PLACES_LISTED = 20;

  private record Group(boolean passed, Severity severity, String rule) {
    static final Comparator<Group> ORDER =
        Comparator.comparing(Group::passed)
            .thenComparing(Group::severity)
            .thenComparing(Group::rule);

    static Group of(Fault fault) {
      return new Group(
          fault.part() != Fault.Part.REJECTED, fault.first().severity(), fault.first().rule());
    }
  }

  /** Paths are shown without it, since it means nothing on the reader's machine. */
  private final String folder;

  private final Html html;

  private HtmlFindings(String folder, Html html) {
    this.folder = folder;
    this.html = html;
  }

  static void write(PackageReport pack, Html html) {
    HtmlFindings findings = new HtmlFindings(pack.folder(), html);
    Map<Fault.Part, List<Fault>> parts =
        Faults.of(pack).stream()
            .collect(Collectors.groupingBy(Fault::part, TreeMap::new, Collectors.toList()));
    if (parts.isEmpty()) {
      findings.write(HtmlText.findings(), List.of());
    }
    parts.forEach((part, faults) -> findings.write(part.heading(), faults));
  }

  static void write(List<FileReport> looseFiles, Html html) {
    new HtmlFindings("", html)
        .write(
            HtmlText.findings(),
            looseFiles.stream().flatMap(file -> Faults.of(file).stream()).toList());
  }

  private void write(Message heading, List<Fault> faults) {
    html.element("h3", html.say(heading));
    if (faults.isEmpty()) {
      html.element("p", html.say(HtmlText.noFindings()));
    }
    Map<Group, List<Fault>> groups = new TreeMap<>(Group.ORDER);
    faults.forEach(
        fault -> groups.computeIfAbsent(Group.of(fault), unused -> new ArrayList<>()).add(fault));
    groups.forEach(
        (group, ofRule) ->
            html.element(
                "section", () -> write(group, ofRule), "class", "rule " + group.severity().id()));
  }

  private void write(Group group, List<Fault> faults) {
    Rule rule = Catalog.rule(group.rule());
    int count =
        faults.stream().mapToInt(fault -> fault.spansFiles() ? 1 : fault.places().size()).sum();
    html.element(
        "h4",
        () -> {
          html.element("span", html.say(group.severity()) + ": ", "class", "badge");
          html.text(html.say(rule.title()) + " ");
          html.element("span", count + "× · " + rule.code(), "class", "quiet");
        });
    html.element("p", html.say(rule.about()), "class", "quiet");
    faults.stream().limit(SHOWN_AT_ONCE).forEach(this::write);
    more(
        faults.size() - SHOWN_AT_ONCE,
        () -> faults.stream().skip(SHOWN_AT_ONCE).forEach(this::write));
  }

  private void more(int count, Runnable content) {
    if (count > 0) {
      html.element(
          "details",
          () -> {
            html.element("summary", html.say(HtmlText.more(count)));
            content.run();
          });
    }
  }

  private void write(Fault fault) {
    html.element(
        "div",
        () -> {
          html.element("p", fault.message());
          if (fault.spansFiles()) {
            html.element("p", html.say(fault.extent(Integer.MAX_VALUE)), "class", "extent");
          }
          html.element("p", () -> notes(fault), "class", "quiet");
          source(fault.first().excerpt());
          more(fault.others().size(), () -> others(fault));
        },
        "class",
        "finding");
    html.newLine();
  }

  private void notes(Fault fault) {
    ReportedFinding finding = fault.first();
    html.text(where(fault.places().get(0)) + " · ");
    if (!finding.clause().isEmpty()) {
      html.text(Citation.of(finding.clause()) + " · ");
    }
    html.element(
        "span",
        html.say(ForecastWords.of(fault.file(), finding)),
        "class",
        "forecast " + finding.validator().id());
    fault.remedy().ifPresent(remedy -> html.text(" · " + html.say(remedy)));
    html.text(" · ");
    html.element("a", html.say(HtmlText.toExample()), "href", "#" + finding.rule());
  }

  private void others(Fault fault) {
    List<Fault.Place> others = fault.others();
    int listed = fault.spansFiles() ? Math.min(others.size(), MOST_PLACES_LISTED) : others.size();
    for (Fault.Place place : others.subList(0, listed)) {
      html.element(
          "p",
          () -> {
            html.element("span", where(place) + ": ", "class", "quiet");
            html.text(place.finding().message());
          });
      html.newLine();
    }
    if (others.size() > listed) {
      html.element("p", html.say(HtmlText.unlisted(others.size() - listed)), "class", "quiet");
    }
  }

  private String where(Fault.Place place) {
    String path = place.file().path();
    return html.say(
        HtmlText.place(
            !folder.isEmpty() && path.startsWith(folder)
                ? path.substring(folder.length()).replaceFirst("^[/\\\\]", "")
                : path,
            place.finding().line()));
  }

  private void source(Excerpt excerpt) {
    if (!(excerpt.before() + excerpt.marked() + excerpt.after()).isEmpty()) {
      html.element(
          "pre",
          () -> {
            html.text(excerpt.before());
            html.element("mark", excerpt.marked());
            html.text(excerpt.after());
          });
    }
  }
}
