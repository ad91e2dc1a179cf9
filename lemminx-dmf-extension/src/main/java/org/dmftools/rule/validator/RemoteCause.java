package org.dmftools.rule.validator;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.ValueNotAllowedText;
import org.dmftools.check.Draft;
import org.dmftools.check.Prior;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/**
 * Ties objections of one kind to the findings that tell of their fault. The standard's rules trace
 * a broken reference to its cause, so that finding may stand anywhere in the METS.
 */
final class RemoteCause {
  /** Each search reads all findings. Further objections only confirm those in their own place. */
  private static final int MOST_SEARCHES = 50;

  private final Supplier<Prior> elsewhere;
  private final Prior unrecognised;
  private int searches;

  /**
   * @param groups those of the rules whose errors may be the cause
   * @param names the elements and attributes whose absence may be
   */
  RemoteCause(XmlElement root, Set<String> groups, Set<String> names) {
    unrecognised =
        Prior.in(
                Stream.concat(
                        root.children("structMap").stream(),
                        root.all("fileSec", "fileGrp").stream())
                    .map(XmlElement::startTagSpan)
                    .toList())
            .of(ValueNotAllowedText.rule());
    elsewhere =
        Suppliers.memoize(
            () ->
                Prior.in(outsideRecords(root))
                    .saying(
                        complaint ->
                            (groups.contains(complaint.rule().group())
                                    && complaint.rule().severity() == Severity.ERROR)
                                || names.stream()
                                    .anyMatch(name -> SameFault.names(complaint.message(), name))));
  }

  void tie(Draft objection, Prior inPlace) {
    objection.confirming(inPlace);
    if (searches++ < MOST_SEARCHES) {
      objection.confirming(elsewhere.get()).confirming(unrecognised);
    } else {
      objection.onlyWith(inPlace);
    }
  }

  private static List<Span> outsideRecords(XmlElement root) {
    return Stream.concat(
            Stream.of(root.startTagSpan()),
            root.children().stream()
                .map(part -> part.name().equals("dmdSec") ? part.startTagSpan() : part.span()))
        .toList();
  }
}
