package org.dmftools.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.dmftools.edit.Edit;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** Puts numbered comments and processing instructions into a document, and finds them again. */
public final class Comments {
  private static final Pattern MARK = Pattern.compile("<!--n\\d+-->|<\\?note n\\d+\\?>");

  private Comments() {}

  /**
   * Every element that has an end tag gets one, at a seeded place: even in the middle of a word.
   */
  public static Doc sprinkled(Doc doc, long seed) {
    Random random = new Random(seed);
    List<Edit> edits = new ArrayList<>();
    doc.root()
        .walk(
            element -> {
              if (element.hasEndTag()) {
                String name = "n" + edits.size();
                edits.add(
                    Edit.insert(
                        placeIn(element, random),
                        random.nextBoolean() ? "<!--" + name + "-->" : "<?note " + name + "?>"));
              }
            });
    return doc.edited(edits);
  }

  private static int placeIn(XmlElement element, Random random) {
    Span content = element.contentSpan();
    String text = content.of(element.source());
    return text.contains("<") || text.contains("&")
        ? (random.nextBoolean() ? content.start() : content.end())
        : content.start() + random.nextInt(text.length() + 1);
  }

  /** Those that were sprinkled, sorted, since a fix may move one. */
  public static List<String> in(String text) {
    return MARK.matcher(text).results().map(MatchResult::group).sorted().toList();
  }
}
