package org.dmftools.rule.pack;

import org.dmftools.catalog.Message;
import org.dmftools.catalog.PackageContentText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.TextMarkup;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.rule.support.pack.PackageFolder;
import org.dmftools.rule.support.pack.PackageScopes;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** A file does not hold what its name or its folder promises, so it was not checked. */
public final class PackageContent {

  private PackageContent() {}

  /** The file that is named like info.xml. */
  public static final class OfInfo implements CheckInPackage {
    @Override
    public Scope scope() {
      return PackageScopes.FOLDER;
    }

    @Override
    public void run(CheckContext context, PackageView pack) {

      String info = pack.root().info();
      if (info != null && !pack.root().infoIsOurs()) {
        context.report(
            PackageFolder.of(context, pack).top().nameSpan(), PackageContentText.info(info));
      }
    }
  }

  /** A page's ALTO or METS. One that the main METS does not name is only a stray. */
  public static final class OfPageFile implements CheckInPackage {
    @Override
    public Scope scope() {
      return Scope.of(DocumentKind.MISPLACED).reading(Input.WHOLE_FILE, Input.PACKAGE);
    }

    @Override
    public void run(CheckContext context, PackageView pack) {

      PackageFile file = pack.listing().find(pack.root().pathOf(context.document()));
      if (file != null && pack.recorded(file.path()) != null) {
        XmlElement top = context.document().tree().root();
        context.report(
            top == null ? Span.at(0) : top.nameSpan(),
            file.role() == FileRole.ALTO ? PackageContentText.alto() : PackageContentText.amd());
      }
    }
  }

  /** An OCR text. It is only a warning, since a page may print nothing but a listing. */
  public static final class OfText implements Check {
    @Override
    public Scope scope() {
      return Scope.of(DocumentKind.OCR_TEXT);
    }

    @Override
    public void run(CheckContext context) {
      String text = context.document().source().text();
      TextMarkup.of(text)
          .ifPresent(
              markup ->
                  context
                      .report(Span.at(0), PackageContentText.markup(markup.name()))
                      .clause("DMF 5.5")
                      .atMost(Severity.WARNING)
                      .unless(Prior.in(new Span(0, text.length()))));
    }
  }

  /** The same fault of an info.xml that was named by itself, as the reason for not checking it. */
  public static Message notOurInfo(String name) {
    return PackageContentText.info(name).message();
  }
}
