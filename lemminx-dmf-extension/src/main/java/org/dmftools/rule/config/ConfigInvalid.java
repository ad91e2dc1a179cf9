package org.dmftools.rule.config;

import org.dmftools.catalog.ConfigInvalidText;
import org.dmftools.catalog.Message;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.xml.Span;

/**
 * The settings that should apply to a file cannot be used. An editor goes on without them, and says
 * so in the file; a command refuses with the same words.
 */
public final class ConfigInvalid implements Check {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.SETTINGS).reading();
  }

  @Override
  public void run(CheckContext context) {
    Message fault = context.analysis().surroundings().settingsFault();
    if (fault != null) {
      context.report(Span.at(0), ConfigInvalidText.reason(fault));
    }
  }
}
