package org.dmftools.rule.support;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import org.dmftools.catalog.Complaint;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.document.MetsFile;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.standard.WholeNumbers;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * A size or a checksum in the fileSec of a page's METS, and its copies in the file's records.
 *
 * @param listed null if the fileSec does not give it
 */
public record FileFigure(@Nullable XmlAttribute listed, List<XmlElement> copies) {
  /** The elements at a path in the records of a kind that describe a file. */
  public static List<XmlElement> copiesIn(
      TechnicalMetadata technical, MetsFile file, TechKind kind, String... path) {
    return technical.describing(file, kind).stream()
        .flatMap(record -> record.element().all(path).stream())
        .toList();
  }

  /**
   * Reports the last copy, unless one agrees: the others may describe earlier generations of the
   * file. The complaint takes the copy's value and the listed one.
   */
  @CanIgnoreReturnValue
  public Optional<Draft> reportDisagreement(
      CheckContext context, BiFunction<String, String, Complaint> complaint) {
    if (listed == null
        || copies.isEmpty()
        || copies.stream().anyMatch(copy -> isSame(copy.value(), listed.value()))) {
      return Optional.empty();
    }
    XmlElement last = copies.get(copies.size() - 1);
    return Optional.of(
        context
            .report(last.mark(), complaint.apply(last.value(), listed.value()))
            .unless(Prior.in(listed.span()))
            .unless(Prior.in(copies.stream().map(XmlElement::span).toList()))
            .fix(Fixes.changeValue(context, last, listed.value(), false)));
  }

  private static boolean isSame(String a, String b) {
    OptionalLong size = WholeNumbers.size(a);
    return size.isPresent() ? size.equals(WholeNumbers.size(b)) : a.equalsIgnoreCase(b);
  }
}
