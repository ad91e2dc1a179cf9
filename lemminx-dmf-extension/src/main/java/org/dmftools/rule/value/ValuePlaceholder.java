package org.dmftools.rule.value;

import java.util.stream.Stream;
import org.dmftools.catalog.ValuePlaceholderText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.RecordCheck;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.document.ModsRecord;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.standard.Prompts;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;
import org.jspecify.annotations.Nullable;

/** Finds the skipped prompts of our snippets, but for those that no format allows anyway. */
public final class ValuePlaceholder implements RecordCheck {
  @Override
  public void run(CheckContext context, ModsRecord record) {
    if (!record.level().isPage()) {
      record.mods().walk(element -> judge(context, element.name(), element));
      Stream.ofNullable(record.dcSection())
          .forEach(dc -> dc.element().walk(element -> judge(context, element.name(), element)));
    }
  }

  /** The prompts outside the records. */
  public static final class InMets implements MainMetsCheck {
    @Override
    public Scope scope() {
      return Scope.of(DocumentKind.MAIN_METS)
          .reading(Input.HEADER, Input.MAPS, Input.FILES)
          .evenInBrokenXml();
    }

    @Override
    public void run(CheckContext context, Mets mets) {
      judgeMets(context, mets);
    }
  }

  private static void judgeMets(CheckContext context, Mets mets) {
    XmlElement root = mets.root();
    root.all("metsHdr", "agent", "name").forEach(name -> judge(context, "name", name));
    judge(context, "@LABEL", root.attribute("LABEL"));
    root.children("structMap").forEach(map -> judgeLabels(context, map));
    for (MetsFile file : mets.files()) {

      judge(context, "@xlink:href", file.href());
    }
  }

  private static void judgeLabels(CheckContext context, XmlElement parent) {
    for (XmlElement div : parent.children("div")) {
      judge(context, "@LABEL", div.attribute("LABEL"));
      judgeLabels(context, div);
    }
  }

  private static void judge(CheckContext context, String place, @Nullable XmlValue node) {
    for (String prompt : Prompts.at(place)) {
      if (node != null && matches(prompt, node.value())) {
        context.report(node.mark(), ValuePlaceholderText.left(node.value()));
        return;
      }
    }
  }

  /** An asterisk at either end stands for what a person has typed there. */
  private static boolean matches(String prompt, String value) {
    boolean before = prompt.startsWith("*");
    boolean after = prompt.endsWith("*");
    String word = prompt.substring(before ? 1 : 0, prompt.length() - (after ? 1 : 0));
    if (before) {
      return after ? value.contains(word) : value.endsWith(word);
    }
    return after ? value.startsWith(word) : value.equals(word);
  }
}
