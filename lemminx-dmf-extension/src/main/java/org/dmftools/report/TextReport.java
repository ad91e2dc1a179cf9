package org.dmftools.report;

import java.io.PrintWriter;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import org.dmftools.catalog.ForecastText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.PlainText;
import org.dmftools.catalog.ReportText;
import org.dmftools.catalog.Severity;

/** The report for a terminal. A package's faults are shown as fully as two screens allow. */
public final class TextReport {
  /** Eighty lines, less the headings and the summary. */
  private static final int LINES_FOR_FAULTS = 64;

  private static final int MOST_PACKAGES_IN_BRIEF = 5;

  private final PrintWriter out;
  private final Language language;

  public TextReport(PrintWriter out, Language language) {
    this.out = out;
    this.language = language;
  }

  public void write(RunReport run) {
    run.packages().forEach(this::write);
    int files = run.filesWithVerdict().size();
    for (FileReport file : run.looseFiles()) {
      if (!file.findings().isEmpty() || (files == 1 && !run.isFailure(file))) {
        write(file);
      }
    }
    summarise(run, true);
  }

  /** The closing lines alone, for a terminal while the report goes to a file. */
  public void writeBriefly(RunReport run) {
    summarise(run, run.packages().size() <= MOST_PACKAGES_IN_BRIEF);
  }

  private void summarise(RunReport run, boolean withPackages) {
    int files = run.filesWithVerdict().size();
    run.settings().forEach(settings -> out.println(settings.note().in(language)));
    if (withPackages) {
      run.packages().forEach(this::summarise);
    }
    if (withPackages && run.hasForecast()) {
      out.println(text(ForecastText.limits()));
    }
    long loose = run.looseFiles().stream().filter(FileReport::checked).count();
    if (loose > 0 && !run.packages().isEmpty()) {
      out.println(text(ReportText.loose(loose)));
    }
    if (run.otherStandards() > 0) {
      out.println(text(ReportText.otherStandard(run.otherStandards())));
    }
    if (files > 0) {
      out.println(
          text(
              ReportText.total(
                  files,
                  run.count(Severity.ERROR),
                  run.count(Severity.WARNING),
                  run.count(Severity.INFO) + run.count(Severity.HINT))));
    }
    if (files > 0 && !run.failures().isEmpty()) {
      out.println(text(PackageText.failures(run.failures().size())));
    }
  }

  private void summarise(PackageReport pack) {
    out.println(
        pack.checked()
            ? text(
                PackageText.summary(
                    pack.folder() + " (" + pack.profile() + ")",
                    pack.pages().size(),
                    pack.count(Severity.ERROR),
                    pack.count(Severity.WARNING),
                    pack.count(Severity.INFO) + pack.count(Severity.HINT)))
            : text(PackageText.summaryUnchecked(pack.folder(), pack.profile())));
    out.println("  " + text(ForecastWords.of(pack)));
    List<Fault> faults = Faults.of(pack);
    if (faults.stream().anyMatch(fault -> !fault.others().isEmpty())) {
      out.println("  " + text(ReportText.folded(faults.size())));
    }
  }

  private void write(PackageReport pack) {
    List<Fault> faults = Faults.of(pack);
    if (faults.isEmpty()) {
      return;
    }
    out.println(text(ReportText.packageTitle(pack.folder())));
    Fault.Part part = null;
    String last = "";
    Function<Fault, List<String>> layout = layoutOf(faults);
    for (Fault fault : faults) {
      if (fault.part() != part) {
        if (part == null || !last.isEmpty()) {
          out.println();
        }
        part = fault.part();
        out.println("== " + text(part.heading()) + " ==");
      }
      for (String line : layout.apply(fault)) {
        out.println(line);
        last = line;
      }
    }
    if (!last.isEmpty()) {
      out.println();
    }
  }

  /** The fullest forms that fit. What gets the package returned is the last to be cut short. */
  private Function<Fault, List<String>> layoutOf(List<Fault> faults) {
    for (TextFault.Form ofRest : TextFault.Form.values()) {
      for (TextFault.Form ofRejected : EnumSet.range(TextFault.Form.WITH_SOURCE, ofRest)) {
        Function<Fault, List<String>> layout = layout(ofRejected, ofRest);
        if (faults.size() <= LINES_FOR_FAULTS
            && faults.stream().map(layout).mapToInt(List::size).sum() <= LINES_FOR_FAULTS) {
          return layout;
        }
      }
    }
    return layout(TextFault.Form.TWO_LINES, TextFault.Form.ONE_LINE);
  }

  private Function<Fault, List<String>> layout(TextFault.Form ofRejected, TextFault.Form ofRest) {
    return fault ->
        new TextFault(fault, language)
            .lines(fault.part() == Fault.Part.REJECTED ? ofRejected : ofRest);
  }

  private void write(FileReport file) {
    out.println(PlainText.of(file.path(), Integer.MAX_VALUE) + ": " + file.profile());
    out.println();
    for (Fault fault : Faults.of(file)) {
      new TextFault(fault, language).lines(TextFault.Form.WITH_SOURCE).forEach(out::println);
    }
  }

  private String text(Message message) {
    return message.in(language);
  }
}
