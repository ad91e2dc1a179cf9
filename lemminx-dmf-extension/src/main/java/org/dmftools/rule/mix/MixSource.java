package org.dmftools.rule.mix;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dmftools.catalog.MixSourceText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Subject;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.pack.PackageView;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.xml.XmlElement;

/** The source that a MIX record names is the book of its package (DMF 7.4.4). */
public final class MixSource implements CheckInPackage {
  /**
   * URN:NBN and čČNB, told by their form since the type has no vocabulary. A barcode or a shelf
   * mark may be that of a second copy, which supplied a missing page.
   */
  private static final List<Pattern> FORMS =
      List.of(
          Pattern.compile("urn:nbn:cz:[a-z0-9]{2,6}-[a-z0-9]{6}"), Pattern.compile("cnb\\d{9}"));

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.PAGE_METS)
        .reading(Input.ADMINISTRATIVE, Input.FILES, Input.PACKAGE);
  }

  @Override
  public void run(CheckContext context, PackageView pack) {
    TechnicalMetadata technical = Objects.requireNonNull(context.analysis().bindings().technical());
    String path = pack.root().pathOf(context.document());
    TechRecord scan = technical.find(TechKind.MIX, Subject.SCAN).orElse(null);
    if (path == null || scan == null) {
      return;
    }
    List<XmlElement> stated =
        scan.element()
            .all("ImageCaptureMetadata", "SourceInformation", "SourceID", "sourceIDValue");
    for (Pattern form : FORMS) {
      List<String> known =
          pack.mets().stream()
              .flatMap(mets -> mets.identifiers().stream())
              .map(identifier -> lower(identifier.value()))
              .filter(form.asMatchPredicate())
              .toList();
      List<XmlElement> alike =
          stated.stream().filter(each -> form.matcher(lower(each.value())).matches()).toList();
      if (!known.isEmpty()
          && !alike.isEmpty()
          && alike.stream().noneMatch(each -> isOwn(lower(each.value()), known, path))) {
        XmlElement first = alike.get(0);
        context.report(first.valueSpan(), MixSourceText.other(first.value()));
        return;
      }
    }
  }

  /** Where the file's own name bears the value out, it is the main METS that is wrong. */
  private static boolean isOwn(String value, List<String> known, String path) {
    return known.contains(value)
        || lower(path).contains(value.substring(value.lastIndexOf(':') + 1));
  }

  private static String lower(String value) {
    return value.toLowerCase(Locale.ROOT);
  }
}
