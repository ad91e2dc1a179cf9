package org.dmftools.check;

import com.google.common.base.Suppliers;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.dmftools.analysis.Analysis;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.xml.LineIndex;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Which inputs of the checks differ between two versions of a main METS. */
public final class EditReach {
  private static final Map<String, Input> SECTIONS =
      Map.of(
          "metsHdr", Input.HEADER,
          "amdSec", Input.ADMINISTRATIVE,
          "fileSec", Input.FILES,
          "structMap", Input.MAPS,
          "structLink", Input.LINKS);

  private final Mets before;
  private final Mets after;
  private final Set<Input> touched = EnumSet.of(Input.WHOLE_FILE);
  private final BitSet records = new BitSet();
  private final Shifts shifts = new Shifts();
  private final Supplier<Boolean> movesLines;

  private EditReach(Mets before, Mets after, LineIndex oldLines, LineIndex newLines) {
    movesLines = Suppliers.memoize(() -> !oldLines.keepsNumbersIn(newLines, shifts::moved));
    this.before = before;
    this.after = after;
  }

  /** Empty if the edit has changed what every check may read. See {@link Input}. */
  public static Optional<EditReach> between(Analysis earlier, Analysis later) {
    Mets before = earlier.document().mainMets();
    Mets after = later.document().mainMets();
    if (before == null || after == null || !areJudgedAlike(earlier, later)) {
      return Optional.empty();
    }
    EditReach reach =
        new EditReach(before, after, earlier.document().lines(), later.document().lines());
    if (!reach.keepsKinds() || !reach.takeRoot()) {
      return Optional.empty();
    }
    if (reach.touched.contains(Input.PARTS) && !reach.keepsPairing()) {
      reach.touched.add(Input.MAPS);
    }
    if (isBroken(earlier) || isBroken(later)) {
      reach.touched.add(Input.SYNTAX);
    }
    if (!earlier.surroundings().isSameAs(later.surroundings())) {
      reach.touched.add(Input.PACKAGE);
    }
    return Optional.of(reach);
  }

  public boolean touches(Set<Input> inputs) {
    return !Collections.disjoint(touched, inputs)
        || (inputs.contains(Input.LINES) && movesLines.get());
  }

  /** The positions of the records that were edited. */
  public BitSet records() {
    return (BitSet) records.clone();
  }

  /** Where a span of the earlier version is now; null if the edit has replaced one of its ends. */
  @Nullable Span moved(Span span) {
    return shifts.moved(span);
  }

  private static boolean areJudgedAlike(Analysis earlier, Analysis later) {
    return earlier.kinds().equals(later.kinds())
        && earlier.standard().equals(later.standard())
        && earlier.version().equals(later.version())
        && earlier.settings().saysTheSameAs(later.settings())
        && Objects.equals(earlier.document().path(), later.document().path());
  }

  private static boolean isBroken(Analysis analysis) {
    return analysis.document().tree().syntaxFault().isPresent();
  }

  private boolean keepsKinds() {
    List<ModsRecord> old = before.records();
    List<ModsRecord> now = after.records();
    boolean same =
        old.size() == now.size() && before.levels().pageOwner() == after.levels().pageOwner();
    for (int i = 0; same && i < old.size(); i++) {
      same =
          old.get(i).kind().equals(now.get(i).kind()) && old.get(i).rules() == now.get(i).rules();
    }
    return same;
  }

  /** Where the references of the map fail, a record goes with the page whose number it has. */
  private boolean keepsPairing() {
    if (after.hasTakenOverPairingOf(before)) {
      return true;
    }
    List<Page> old = before.pages();
    List<Page> now = after.pages();
    boolean same = old.size() == now.size();
    for (int i = 0; same && i < old.size(); i++) {
      ModsRecord was = old.get(i).record();
      ModsRecord is = now.get(i).record();
      same =
          (was == null || is == null)
              ? was == null && is == null
              : is.mods().span().equals(shifts.moved(was.mods().span()));
    }
    return same;
  }

  /** Like the other steps, it says whether the outline is still the same. */
  private boolean takeRoot() {
    XmlElement old = before.root();
    XmlElement now = after.root();
    List<XmlElement> was = old.children();
    List<XmlElement> is = now.children();
    if (was.size() != is.size()
        || old.mayHoldTextOfItsOwn()
        || now.mayHoldTextOfItsOwn()
        || !haveSameFrame(
            old, new Span(0, old.source().length()), now, new Span(0, now.source().length()))) {
      return false;
    }
    int oldGap = old.contentSpan().start();
    int newGap = now.contentSpan().start();
    for (int i = 0; i < was.size(); i++) {
      XmlElement one = was.get(i);
      XmlElement other = is.get(i);
      takeGap(oldGap, one.span().start(), newGap, other.span().start());
      if (!one.isWrittenLike(other) && !takeSection(one, other)) {
        return false;
      }
      oldGap = one.span().end();
      newGap = other.span().end();
    }
    takeGap(oldGap, old.contentSpan().end(), newGap, now.contentSpan().end());
    return true;
  }

  /** Between the sections there are only white space and comments, which no check reads. */
  private void takeGap(int oldStart, int oldEnd, int newStart, int newEnd) {
    if (oldEnd - oldStart != newEnd - newStart) {
      shifts.add(new Span(oldStart, oldEnd), new Span(newStart, newEnd));
    }
  }

  private boolean takeSection(XmlElement was, XmlElement is) {
    if (!was.qualifiedName().equals(is.qualifiedName())
        || !was.namespace().equals(is.namespace())
        || !was.get("ID").equals(is.get("ID"))) {
      return false;
    }
    Input input = SECTIONS.get(was.name());
    if (input == null) {
      return takeRecord(was, is);
    }
    touched.add(input);
    touched.add(Input.IDS);
    shifts.add(was.span(), is.span());
    return true;
  }

  private boolean takeRecord(XmlElement oldSection, XmlElement newSection) {
    int index = after.indexOfRecordIn(newSection);
    XmlElement was = index < 0 ? null : contentOf(before.records().get(index), oldSection);
    XmlElement is = index < 0 ? null : contentOf(after.records().get(index), newSection);
    if (was == null
        || is == null
        || !haveSameFrame(was, oldSection.span(), is, newSection.span())) {
      return false;
    }
    records.set(index);
    touched.add(Input.RECORDS);
    if (!after.records().get(index).level().isPage()) {
      touched.add(Input.NON_PAGE_RECORDS);
    }
    takeFields(was, is);
    return true;
  }

  /** The MODS or Dublin Core in a section, unless it is empty or oddly wrapped. */
  private static @Nullable XmlElement contentOf(ModsRecord record, XmlElement section) {
    return record.embedded().stream()
        .filter(content -> section.span().contains(content.span()))
        .filter(content -> !content.children().isEmpty())
        .findFirst()
        .orElse(null);
  }

  private void takeFields(XmlElement oldRecord, XmlElement newRecord) {
    List<XmlElement> was = oldRecord.children();
    List<XmlElement> is = newRecord.children();
    Span old = oldRecord.contentSpan();
    Span now = newRecord.contentSpan();
    while (!was.isEmpty() && !is.isEmpty()) {
      Span oldHead = new Span(old.start(), was.get(0).span().end());
      Span newHead = new Span(now.start(), is.get(0).span().end());
      Span oldTail = new Span(was.get(was.size() - 1).span().start(), old.end());
      Span newTail = new Span(is.get(is.size() - 1).span().start(), now.end());
      if (isSameText(oldHead, newHead)) {
        was = was.subList(1, was.size());
        is = is.subList(1, is.size());
        old = new Span(oldHead.end(), old.end());
        now = new Span(newHead.end(), now.end());
      } else if (isSameText(oldTail, newTail)) {
        was = was.subList(0, was.size() - 1);
        is = is.subList(0, is.size() - 1);
        old = new Span(old.start(), oldTail.start());
        now = new Span(now.start(), newTail.start());
      } else {
        break;
      }
    }
    was.forEach(this::touchField);
    is.forEach(this::touchField);
    shifts.add(old, now);
  }

  private void touchField(XmlElement field) {
    Input.ofField(field.name()).ifPresent(touched::add);
    field.walk(
        element -> {
          if (element.namespace().equals(Namespaces.METS)
              || element.attributes().stream().anyMatch(EditReach::mayHoldId)) {
            touched.add(Input.IDS);
          }
        });
  }

  /** In all our formats, only these few attributes for IDs do not start with a capital. */
  private static boolean mayHoldId(XmlAttribute attribute) {
    return Character.isUpperCase(attribute.name().charAt(0))
        || attribute.name().equals("xmlID")
        || IdIndex.refersToIds(attribute);
  }

  /** Whether all that lies in the two stretches round the elements' content is the same. */
  private boolean haveSameFrame(XmlElement was, Span oldWhole, XmlElement is, Span newWhole) {
    Span old = was.contentSpan();
    Span now = is.contentSpan();
    return isSameText(
            new Span(oldWhole.start(), old.start()), new Span(newWhole.start(), now.start()))
        && isSameText(new Span(old.end(), oldWhole.end()), new Span(now.end(), newWhole.end()));
  }

  private boolean isSameText(Span was, Span is) {
    int length = was.end() - was.start();
    return length == is.end() - is.start()
        && before
            .root()
            .source()
            .regionMatches(was.start(), after.root().source(), is.start(), length);
  }
}
