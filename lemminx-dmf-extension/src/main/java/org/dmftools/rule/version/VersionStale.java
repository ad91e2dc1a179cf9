package org.dmftools.rule.version;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Optional;
import org.dmftools.catalog.VersionStaleText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.detection.ModsInUse;
import org.dmftools.detection.VersionClues;
import org.dmftools.document.DocumentKind;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PackageView;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** The version in info.xml is not older than the records of the main METS (DMF 5.1). */
public final class VersionStale implements Check {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.INFO, DocumentKind.MAIN_METS)
        .reading(Input.WHOLE_FILE, Input.PACKAGE);
  }

  @Override
  public void run(CheckContext context) {
    XmlElement root = context.document().tree().root();
    if (root != null && context.analysis().kind() == DocumentKind.INFO) {
      root.children("metadataversion").forEach(declared -> checkInfo(context, declared));
    } else if (root != null) {
      checkMainMets(context, root);
    }
  }

  private static void checkInfo(CheckContext context, XmlElement declared) {
    context
        .analysis()
        .mainMets()
        .flatMap(MetsSummary::mods)
        .filter(mods -> mods.isAfter(declared.value(), context.document().family()))
        .ifPresent(
            mods ->
                report(context, declared.mark(), declared.value(), mods)
                    .ifPresent(
                        draft ->
                            draft.fix(Fixes.changeValue(context, declared, mods.likely(), false))));
  }

  /** Where info.xml is not checked with it, the main METS says why it is judged otherwise. */
  private static void checkMainMets(CheckContext context, XmlElement root) {
    PackageView pack = context.analysis().pack();
    VersionClues.Declared declared = context.analysis().surroundings().version().declared();
    if (declared != null && (pack == null || !pack.isWhole())) {
      ModsInUse.after(declared.version(), context.document())
          .ifPresent(mods -> report(context, root.nameSpan(), declared.version(), mods));
    }
  }

  /** Under a setting that insists on an early version, the records have findings of their own. */
  @CanIgnoreReturnValue
  private static Optional<Draft> report(
      CheckContext context, Span span, String declared, ModsInUse mods) {
    String chosen = context.settings().version(context.document().family());
    return chosen != null && mods.isAfter(chosen, context.document().family())
        ? Optional.empty()
        : Optional.of(
            context.report(
                span,
                VersionStaleText.later(declared, mods.version(), mods.since(), mods.likely())));
  }
}
