package org.dmftools.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dmftools.book.Offers;
import org.dmftools.catalog.BookText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.OcrText;
import org.dmftools.catalog.PagePrintedNumberText;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.lsp.session.OpenDocument;
import org.dmftools.lsp.session.Session;
import org.dmftools.store.Packages;
import org.dmftools.xml.XmlElement;
import org.eclipse.lemminx.services.extensions.XMLExtensionsRegistry;
import org.eclipse.lemminx.services.extensions.codelens.ICodeLensParticipant;
import org.eclipse.lemminx.services.extensions.codelens.ICodeLensRequest;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;

/** Offers the few changes of labels that help and need no question. */
record BookLenses(Session session) implements ICodeLensParticipant {
  static void register(XMLExtensionsRegistry registry, Session session) {
    registry.registerCodeLensParticipant(new BookLenses(session));
  }

  @Override
  public void doCodeLens(
      ICodeLensRequest request, List<CodeLens> lenses, CancelChecker cancellation) {
    OpenDocument document = session.open(request.getDocument());
    DmfDocument source = document.analysis().document();
    Mets mets = source.mainMets();
    if (mets == null || mets.pages().isEmpty() || source.tree().syntaxFault().isPresent()) {
      return;
    }
    Offers offers = new Offers(document.analysis());
    int unprinted = offers.unprinted();
    if (unprinted > 0) {
      lenses.add(
          lens(
              document,
              Objects.requireNonNull(mets.physicalMap()),
              BookText.lensUnprinted(unprinted),
              "dmf.numberUnprinted",
              Map.of()));
    }
    cancellation.checkCanceled();
    for (Offers.Renumbering offer : offers.renumberings()) {
      lenses.add(
          lens(
              document,
              mets.pages().get(offer.from()).div(),
              BookText.lensRenumber(offer.firstLabel(), offer.lastLabel()),
              "dmf.renumber",
              Map.of("from", offer.from(), "to", offer.to(), "label", offer.firstLabel())));
    }
    if (hasAlto(source, mets)
        && (offers.looksUnlabelled() || differsFromOcr(document, cancellation))) {
      lenses.add(
          lens(
              document,
              Objects.requireNonNull(mets.physicalMap()),
              OcrText.lens(),
              "dmf.paginate",
              Map.of()));
    }
  }

  private static boolean hasAlto(DmfDocument source, Mets mets) {
    Path file = source.path();
    return file != null
        && mets.files().stream().anyMatch(each -> each.role() == FileRole.ALTO)
        && Packages.ON_DISK.around(file).isPresent();
  }

  private static boolean differsFromOcr(OpenDocument document, CancelChecker cancellation) {
    return document.findings(cancellation::checkCanceled).stream()
        .anyMatch(finding -> finding.code().equals(PagePrintedNumberText.rule().code()));
  }

  private static CodeLens lens(
      OpenDocument document,
      XmlElement element,
      Message title,
      String command,
      Map<String, Object> own) {
    Map<String, Object> argument = new HashMap<>(own);
    argument.put("uri", document.uri());
    argument.put("version", document.version());
    return new CodeLens(
        document.range(element.nameSpan()),
        new Command(document.say(title), command, List.of(argument)),
        null);
  }
}
