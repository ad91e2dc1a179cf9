package org.dmftools.rule.document;

import org.dmftools.catalog.DocumentOutOfScopeText;
import org.dmftools.catalog.Message;
import org.dmftools.check.CheckContext;
import org.dmftools.xml.XmlElement;

/** A file of a family that we recognise and do not judge says so. */
public final class DocumentOutOfScope {

  private DocumentOutOfScope() {}

  /** The same words, as the reason for refusing a command. */
  public static Message reason() {
    return DocumentOutOfScopeText.notice().message();
  }

  public static void report(CheckContext context, XmlElement root) {
    context.report(root.nameSpan(), DocumentOutOfScopeText.notice());
  }
}
