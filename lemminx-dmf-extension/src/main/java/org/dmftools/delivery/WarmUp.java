package org.dmftools.delivery;

import java.util.stream.Stream;
import org.dmftools.engine.Engine;
import org.dmftools.grammar.Grammars;
import org.dmftools.pack.Digests;
import org.dmftools.standard.Families;
import org.dmftools.standard.Standard;
import org.dmftools.xml.Namespaces;

/**
 * Loads the checks and the usual grammars while the caller still reads its arguments and walks
 * folders.
 */
public final class WarmUp {
  private WarmUp() {}

  public static void start() {
    Thread thread = new Thread(WarmUp::load, "dmf-warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  private static void load() {
    Standard standard = Families.primary().byDefault();
    var unused = Digests.newDigest(Digests.MD5);
    Engine.prepare();
    Stream.of(
            Namespaces.METS, Namespaces.MODS, Namespaces.OAI_DC, Namespaces.PREMIS, Namespaces.MIX)
        .flatMap(namespace -> Stream.ofNullable(standard.grammar(namespace)))
        .forEach(Grammars::prepare);
  }
}
