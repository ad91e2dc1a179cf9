package org.dmftools.rule.alto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.dmftools.catalog.AltoStyleText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.check.Prior;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Each ID in {@code STYLEREFS} is that of a style, and a text block names a paragraph style. */
public final class AltoStyle implements AltoCheck {
  @Override
  public void run(CheckContext context, XmlElement root) {
    List<XmlElement> styles =
        root.children("Styles").stream().flatMap(all -> all.children().stream()).toList();
    Set<String> known = new HashSet<>(styles.stream().map(style -> style.get("ID")).toList());
    List<XmlAttribute> all = root.attributesWithin(Set.of("STYLEREFS"));
    checkKinds(context, all, styles);
    // One style that is renamed or deleted is one fault, however many blocks use it.
    List<List<Span>> unknown = new ArrayList<>();
    for (XmlAttribute references : all) {
      List<Span> spans =
          references.itemSpans().stream().filter(span -> known.add(root.valueOf(span))).toList();
      if (!spans.isEmpty()) {
        unknown.add(spans);
      }
    }
    List<XmlElement> nameless = styles.stream().filter(style -> style.get("ID").isEmpty()).toList();
    if (nameless.isEmpty()) {
      unknown.forEach(spans -> report(context, spans, spans.stream().map(root::valueOf).toList()));
    } else if (!unknown.isEmpty()) {
      // A style without its ID has a finding already, and is probably the one meant.
      boolean sole = nameless.size() == 1 && unknown.size() == 1 && unknown.get(0).size() == 1;
      String id = sole ? root.valueOf(unknown.get(0).get(0)) : "";
      nameless.forEach(style -> Hints.value(context, style, "ID", id, false));
      List<Span> tags = nameless.stream().map(XmlElement::startTagSpan).toList();
      context
          .report(unknown.get(0).get(0), AltoStyleText.unknown(root.valueOf(unknown.get(0).get(0))))
          .unless(Prior.in(tags));
    }
  }

  /** A reference to anything but a text style may be meant for a paragraph style. */
  private static void checkKinds(
      CheckContext context, List<XmlAttribute> all, List<XmlElement> styles) {
    Set<String> ofParagraphs = idsOf(styles, "ParagraphStyle");
    Set<String> ofText = idsOf(styles, "TextStyle");
    if (ofParagraphs.isEmpty()
        || ofParagraphs.contains("")
        || !Collections.disjoint(ofParagraphs, ofText)) {
      return;
    }
    for (XmlAttribute references : all) {
      XmlElement block = references.owner();
      boolean isLine = block.name().equals("TextLine");
      if ((isLine || block.name().equals("TextBlock"))
          && !references.items().isEmpty()
          && ofText.containsAll(references.items())) {
        Draft draft =
            context
                .report(
                    references.nameSpan(),
                    isLine ? AltoStyleText.line() : AltoStyleText.noParagraph())
                // A line may leave the attribute out, and take its block's style.
                .atMost(isLine ? Severity.INFO : Severity.WARNING);
        if (ofParagraphs.size() == 1) {
          String both = references.value() + " " + ofParagraphs.iterator().next();
          draft.fix(Fixes.setAttribute(block, "STYLEREFS", both, false));
        }
      }
    }
  }

  private static Set<String> idsOf(List<XmlElement> styles, String kind) {
    return styles.stream()
        .filter(style -> style.name().equals(kind))
        .map(style -> style.get("ID"))
        .collect(Collectors.toSet());
  }

  private static void report(CheckContext context, List<Span> spans, List<String> ids) {
    if (ids.size() == 1) {
      context.report(spans.get(0), AltoStyleText.unknown(ids.get(0)));
    } else {
      context.report(spans.get(0), AltoStyleText.several(ids));
    }
  }
}
