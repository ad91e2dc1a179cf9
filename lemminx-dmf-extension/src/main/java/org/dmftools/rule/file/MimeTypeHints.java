package org.dmftools.rule.file;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Hints;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.standard.Row;
import org.dmftools.xml.XmlElement;

/** A file's extension confirms the one MIMETYPE that its group allows. */
public final class MimeTypeHints implements MainMetsCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.FILES);
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    Map<XmlElement, Optional<String>> byGroup = new HashMap<>();
    for (MetsFile file : mets.files()) {
      FileRole role = file.role();
      XmlElement element = file.element();
      String type =
          byGroup.computeIfAbsent(file.group(), group -> fixedType(context, element)).orElse(null);
      if (role != null
          && type != null
          && !type.equals(element.get("MIMETYPE"))
          && file.path().toLowerCase(Locale.ROOT).endsWith(role.extension())) {
        Hints.value(context, element, "MIMETYPE", type, true);
      }
    }
  }

  private static Optional<String> fixedType(CheckContext context, XmlElement file) {
    return Optional.ofNullable(context.analysis().bindings().rowOf(file))
        .map(row -> row.attribute("MIMETYPE"))
        .map(Row::fixedValue);
  }
}
