package org.dmftools.lsp;

import org.dmftools.analysis.Analysis;
import org.dmftools.document.DmfDocument;
import org.dmftools.engine.Engine;
import org.dmftools.settings.Settings;

/** Loads the rules and grammars while the editor is still starting. */
final class ServerWarmUp {
  private static final String BOOK =
      """
      <mets xmlns="http://www.loc.gov/METS/" TYPE="Monograph">
        <dmdSec ID="MODSMD_VOLUME_0001"><mdWrap MDTYPE="MODS"><xmlData>
          <mods xmlns="http://www.loc.gov/mods/v3"><genre>volume</genre></mods>
        </xmlData></mdWrap></dmdSec>
        <dmdSec ID="DCMD_VOLUME_0001"><mdWrap MDTYPE="DC"><xmlData>
          <dc xmlns="http://www.openarchives.org/OAI/2.0/oai_dc/"/>
        </xmlData></mdWrap></dmdSec>
        <dmdSec ID="MODSMD_PAGE_0001"><mdWrap MDTYPE="MODS"><xmlData>
          <mods xmlns="http://www.loc.gov/mods/v3"><genre>page</genre></mods>
        </xmlData></mdWrap></dmdSec>
        <structMap TYPE="PHYSICAL"><div><div ORDERLABEL="1" TYPE="normalPage"/></div></structMap>
      </mets>""";

  private ServerWarmUp() {}

  static void start() {
    Thread thread =
        new Thread(
            () -> Engine.check(new Analysis(DmfDocument.parse(BOOK, null), Settings.DEFAULTS)),
            "dmf-warm-up");
    thread.setDaemon(true);
    thread.start();
  }
}
