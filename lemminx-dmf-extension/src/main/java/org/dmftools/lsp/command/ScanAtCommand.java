package org.dmftools.lsp.command;

import java.util.List;
import org.dmftools.assist.navigation.FileLinks;
import org.dmftools.assist.navigation.ScanMention;
import org.dmftools.document.DmfDocument;

/** Gives the images that a place in a main METS stands for, for a hover with a thumbnail. */
final class ScanAtCommand implements ServerCommand {
  record Result(List<String> images) {}

  @Override
  public String id() {
    return "dmf.scanAt";
  }

  @Override
  public Result run(CommandCall call) {
    DmfDocument document = call.document().analysis().document();
    int offset = call.document().offset(call.arguments().position("position"));
    return new Result(
        ScanMention.at(document, offset)
            .map(mention -> ScansCommand.onDisk(mention.images(), FileLinks.locator(document)))
            .orElse(List.of()));
  }
}
