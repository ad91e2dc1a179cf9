package org.dmftools.rule.serial;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.ModsRecord;
import org.dmftools.serial.Designation;
import org.dmftools.serial.Issue;
import org.dmftools.serial.Oddity;
import org.dmftools.standard.Level;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** A check of an issue among the others of its delivery, which {@link Serials} has compared. */
interface SerialCheck extends Check {
  @Override
  default Scope scope() {
    return Scope.of(DocumentKind.DELIVERY).reading(Input.RECORDS, Input.PACKAGE);
  }

  static <T extends Oddity> List<T> oddities(CheckContext context, Class<T> sort) {
    return context
        .analysis()
        .surroundings()
        .delivery()
        .serials()
        .about(context.document().path(), sort);
  }

  /** The issue's number, else its date. */
  static Span atNumber(CheckContext context) {
    return at(context, Designation::numberElement);
  }

  static Span atDate(CheckContext context) {
    return at(context, Designation::dateElement);
  }

  private static Span at(CheckContext context, Function<Designation, Optional<XmlElement>> wanted) {
    Designation issue = new Designation(Issue.recordIn(context.document()).orElseThrow());
    return wanted
        .apply(issue)
        .or(issue::dateElement)
        .map(XmlElement::valueSpan)
        .orElse(issue.record().mods().nameSpan());
  }

  static ModsRecord recordAt(CheckContext context, Level level) {
    return Issue.sharedIn(context.document(), level.isNumbered()).orElseThrow();
  }
}
