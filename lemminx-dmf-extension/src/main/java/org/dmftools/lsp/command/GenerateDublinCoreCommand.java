package org.dmftools.lsp.command;

import java.util.ArrayList;
import java.util.List;
import org.dmftools.analysis.Analysis;
import org.dmftools.build.DublinCore;
import org.dmftools.catalog.DcText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.lsp.session.OpenDocument;
import org.dmftools.xml.XmlElement;
import org.eclipse.lsp4j.Position;

/** Generates or refreshes the Dublin Core of the record at a position, or of every record. */
final class GenerateDublinCoreCommand implements ServerCommand {
  record Result(int records, int changed) {}

  @Override
  public String id() {
    return "dmf.generateDublinCore";
  }

  @Override
  public Result run(CommandCall call) {
    List<ModsRecord> records = call.mainMets().records();
    Analysis analysis = call.document().analysis();
    if (analysis.document().tree().syntaxFault().isPresent()) {
      throw new RefusalException(DcText.refusalMalformed());
    }
    if (call.arguments().has("position")) {
      records = List.of(recordAt(call.document(), call.arguments().position("position")));
    }
    List<Edit> edits = new ArrayList<>();
    int changed = 0;
    for (ModsRecord record : records) {
      call.checkCancelled();
      changed += edits.addAll(DublinCore.refresh(analysis, record)) ? 1 : 0;
    }
    call.apply(DcText.commandLabel(), edits);
    call.show(DcText.commandDone(changed, records.size()));
    return new Result(records.size(), changed);
  }

  private static ModsRecord recordAt(OpenDocument open, Position position) {
    DmfDocument document = open.analysis().document();
    XmlElement element = document.tree().elementAt(open.offset(position));
    ModsRecord record = element == null ? null : document.recordAround(element);
    if (record == null) {
      throw new RefusalException(DcText.refusalNoRecord());
    }
    return record;
  }
}
