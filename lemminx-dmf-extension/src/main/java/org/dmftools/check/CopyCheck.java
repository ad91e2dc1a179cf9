package org.dmftools.check;

import java.util.List;
import org.dmftools.catalog.IdDuplicateText;
import org.dmftools.catalog.ValueText;
import org.dmftools.edit.Edits;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** An element pasted twice is one fault, however many IDs and references it repeats. */
public final class CopyCheck implements Check {
  @Override
  public void run(CheckContext context) {
    XmlElement root = context.document().tree().root();
    if (root != null) {
      visit(context, root);
    }
  }

  private static void visit(CheckContext context, XmlElement parent) {
    XmlElement previous = null;
    for (XmlElement child : parent.children()) {
      if (previous != null && isCopy(child, previous)) {
        report(context, child, previous);
      } else {
        visit(context, child);
      }
      previous = child;
    }
  }

  private static boolean isCopy(XmlElement element, XmlElement original) {
    Span copy = element.span();
    int length = copy.end() - copy.start();
    String text = element.source();
    return length == original.span().end() - original.span().start()
        && text.regionMatches(copy.start(), text, original.span().start(), length);
  }

  private static void report(CheckContext context, XmlElement copy, XmlElement original) {
    // The original has the same comments.
    Fix remove =
        Fix.manual(ValueText.fixRemoveElement(copy.name()), () -> List.of(Edits.discard(copy)));
    if (holdsId(copy)) {
      context.report(copy.nameSpan(), IdDuplicateText.copy(copy.name())).fix(remove).asCause();
    } else if (!copy.children().isEmpty() && !context.isReported(original.nameSpan())) {
      // Repeating may be lawful, so only what another check has found is made the cause.
      context.reportedAt(copy.nameSpan()).stream()
          .findFirst()
          .ifPresent(draft -> draft.asCause().replaceFixes(remove));
    }
  }

  private static boolean holdsId(XmlElement element) {
    return !element.get("ID").isEmpty() || element.children().stream().anyMatch(CopyCheck::holdsId);
  }
}
