package org.dmftools.rule.pack;

import java.nio.file.Path;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PackageIncompleteText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.pack.PackageRoot;
import org.dmftools.pack.PackageView;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.rule.support.pack.OwnFile;
import org.dmftools.rule.support.pack.PackageFolder;
import org.dmftools.rule.support.pack.PackageScopes;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** A package lacks one of its own files. The finding stands in one of those that it has. */
public final class PackageIncomplete {

  private PackageIncomplete() {}

  /** The files that info.xml names. */
  public static final class InInfo implements CheckInPackage {
    @Override
    public Scope scope() {
      return PackageScopes.INFO;
    }

    @Override
    public void run(CheckContext context, PackageView pack) {

      XmlElement info = context.document().tree().root();
      for (OwnFile own : OwnFile.values()) {
        if (info != null && own.nameIn(pack.root()) == null) {
          XmlElement element = own.elementIn(context.document());
          context.report(
              element == null ? info.nameSpan() : element.mark(),
              switch (own) {
                case MAIN_METS -> PackageIncompleteText.mets();
                case MD5 -> PackageIncompleteText.md5();
              });
        }
      }
    }
  }

  /** Where the main METS has to stand in for info.xml. */
  public static final class WithoutInfo implements CheckInPackage {
    @Override
    public Scope scope() {
      return PackageScopes.FOLDER;
    }

    @Override
    public void run(CheckContext context, PackageView pack) {

      PackageRoot root = pack.root();
      Span span = PackageFolder.of(context, pack).top().nameSpan();
      if (root.info() == null) {
        context.report(span, PackageIncompleteText.info());
      }
      if (!root.infoIsOurs() && root.md5() == null) {
        context.report(span, PackageIncompleteText.md5());
      }
    }
  }

  /** Where the MD5 file is the only one left. */
  public static final class InMd5File implements CheckInPackage {
    @Override
    public Scope scope() {
      return Scope.of(DocumentKind.MD5).reading(Input.PACKAGE);
    }

    @Override
    public void run(CheckContext context, PackageView pack) {

      if (pack.root().host() == null) {
        context.report(Span.at(0), PackageIncompleteText.info());
        context.report(Span.at(0), PackageIncompleteText.mets());
      }
    }
  }

  /** Where a main METS is all that there was to check in what should be a package. */
  public static final class InDelivery implements Check {
    @Override
    public Scope scope() {
      return Scope.of(DocumentKind.DELIVERY).reading(Input.PACKAGE);
    }

    @Override
    public void run(CheckContext context) {
      Path file = context.document().path();
      XmlElement mets = context.document().tree().root();
      if (file != null && mets != null) {
        for (Message reason : context.analysis().surroundings().delivery().missingPartsOf(file)) {
          context.report(mets.nameSpan(), PackageIncompleteText.rest(reason));
        }
      }
    }
  }

  /** The lack of a main METS, as the reason for refusing a command. */
  public static Message noMainMets() {
    return PackageIncompleteText.mets().message();
  }
}
