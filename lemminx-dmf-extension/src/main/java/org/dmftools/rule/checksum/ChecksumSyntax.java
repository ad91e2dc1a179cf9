package org.dmftools.rule.checksum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.dmftools.catalog.ChecksumSyntaxText;
import org.dmftools.catalog.ChecksumText;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.pack.Md5File;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PathInPackage;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.rule.support.pack.Md5Lines;
import org.dmftools.rule.support.pack.PackageScopes;
import org.dmftools.xml.Span;

/** The grammar of the MD5 file (DMF 5.8). */
public final class ChecksumSyntax {
  private enum LineFault {
    BLANK(Severity.WARNING),
    FORM(Severity.ERROR),
    SPACING(Severity.ERROR),
    UNROOTED(Severity.WARNING),
    LINE_END(Severity.WARNING),
    NO_FOLDER(Severity.ERROR);

    private final Severity atMost;

    LineFault(Severity atMost) {
      this.atMost = atMost;
    }

    Complaint complaint(Object howMany) {
      return switch (this) {
        case BLANK -> ChecksumSyntaxText.blank(howMany);
        case FORM -> ChecksumSyntaxText.line(howMany);
        case SPACING -> ChecksumSyntaxText.spacing(howMany);
        case UNROOTED -> ChecksumSyntaxText.path(howMany);
        case LINE_END -> ChecksumSyntaxText.lineEnd(howMany);
        case NO_FOLDER -> ChecksumSyntaxText.folder(howMany);
      };
    }
  }

  private ChecksumSyntax() {}

  /** How the file is stored. */
  public static final class OfStorage implements CheckInPackage {
    @Override
    public Scope scope() {
      return Scope.of(DocumentKind.MD5);
    }

    @Override
    public void run(CheckContext context, PackageView pack) {

      Md5Lines sums = Md5Lines.of(context, pack);
      if (sums.binary()) {
        context.report(Span.at(0), ChecksumSyntaxText.binary());
      } else if (!sums.file().isPlain()) {
        context.report(Span.at(0), ChecksumSyntaxText.encoding());
      }
    }
  }

  /** A program wrote every line the same way, so each fault of form is reported once. */
  public static final class OfLines implements CheckInPackage {
    @Override
    public Scope scope() {
      return PackageScopes.MD5;
    }

    @Override
    public void run(CheckContext context, PackageView pack) {

      Map<LineFault, List<Span>> faults = new LinkedHashMap<>();
      for (Md5Lines.Line line : Md5Lines.of(context, pack).lines()) {
        findFaults(
            line,
            (fault, span) -> faults.computeIfAbsent(fault, unused -> new ArrayList<>()).add(span));
      }
      faults.forEach(
          (fault, spans) -> {
            Draft draft =
                context
                    .report(
                        spans.get(0),
                        fault.complaint(spans.size() == 1 ? "" : ChecksumText.lines(spans.size())))
                    .atMost(fault.atMost);
            if (fault == LineFault.SPACING && arePaddedOnlyAtTheEnd(Md5Lines.of(context, pack))) {
              draft.passed();
            }
          });
    }

    /** The Library's validator reads a line up to its second gap. */
    private static boolean arePaddedOnlyAtTheEnd(Md5Lines sums) {
      return sums.file().lines().stream().allMatch(line -> line.isBlank() || line.startsLawfully());
    }

    private static void findFaults(Md5Lines.Line read, BiConsumer<LineFault, Span> found) {
      Md5File.Line line = read.written();
      if (read.naming() == Md5Lines.Naming.NOT) {
        found.accept(line.isBlank() ? LineFault.BLANK : LineFault.FORM, line.span());
        return;
      }
      if (!line.hasLawfulSpacing()) {
        found.accept(LineFault.SPACING, line.span());
      } else if ("/\\".indexOf(line.path().charAt(0)) < 0
          && PathInPackage.parse(line.path()) != null) {
        found.accept(LineFault.UNROOTED, line.pathSpan());
      }
      if (!line.end().endsWith("\n")) {
        found.accept(LineFault.LINE_END, Span.at(line.span().end()));
      }
      if (read.naming() == Md5Lines.Naming.BY_NAME_ALONE) {
        found.accept(LineFault.NO_FOLDER, line.pathSpan());
      }
    }
  }
}
