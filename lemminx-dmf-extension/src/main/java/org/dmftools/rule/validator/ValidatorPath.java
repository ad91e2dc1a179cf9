package org.dmftools.rule.validator;

import java.util.List;
import java.util.Set;
import org.dmftools.catalog.InfoText;
import org.dmftools.catalog.ValidatorPathText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.check.ValidatorCheck;
import org.dmftools.document.DocumentKind;
import org.dmftools.edit.ItemListEdits;
import org.dmftools.pack.ItemList;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PathInPackage;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.rule.support.pack.WrittenPaths;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** The validator takes a path step by step as it is written, and only to a file of the package. */
public record ValidatorPath(Scope scope) implements ValidatorCheck, CheckInPackage {
  @Override
  public void run(CheckContext context, PackageView pack) {
    Set<String> tolerated = context.standard().validator().ofPackage().tolerated();
    boolean inMd5File = context.analysis().kind() == DocumentKind.MD5;
    boolean toldToSeal = false;
    for (WrittenPaths.Entry entry : WrittenPaths.of(context, pack).entries()) {
      String path = entry.path();
      XmlValue node = entry.node();
      if (path == null) {
        continue;
      }
      if (tolerated.contains(path)) {
        Draft draft =
            context
                .report(entry.span(), ValidatorPathText.listed(path))
                .confirming(Prior.in(entry.span()));
        if (node instanceof XmlElement item) {
          ItemList.in(context.document())
              .ifPresent(
                  list ->
                      draft.fix(
                          Fix.manual(
                              InfoText.fixRemoveItem(),
                              () -> ItemListEdits.change(list, List.of(), List.of(item)))));
        }
      } else if (node != null) {
        check(context, node, path);
      } else if (inMd5File && !toldToSeal && !PathInPackage.isDirect(entry.written())) {
        toldToSeal = true;
        context
            .report(entry.span(), ValidatorPathText.inList(entry.written()))
            .confirming(Prior.in(entry.span()));
      }
    }
  }

  /** {@code path} is what the node's value comes to. */
  static void check(CheckContext context, XmlValue node, String path) {
    String written = node.value();
    if (!PathInPackage.isDirect(written)) {
      String direct = PathInPackage.writtenLike(written, path);
      context
          .report(node.mark(), ValidatorPathText.detour(written, direct))
          .confirming(SameFault.on(node))
          .fix(Fixes.changeValue(context, node, direct, true));
    } else if (context.analysis().kind() == DocumentKind.MAIN_METS && Literal.isMisread(node)) {
      ValidatorValue.unreadable(context, node);
    }
  }
}
