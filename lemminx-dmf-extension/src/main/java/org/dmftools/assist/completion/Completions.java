package org.dmftools.assist.completion;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.Suggestion;
import org.dmftools.assist.snippet.Snippets;
import org.dmftools.document.IdIndex;
import org.dmftools.xml.Span;

/**
 * The suggestions at a cursor, best first.
 *
 * @param incomplete whether the editor must ask again as typing goes on: the list was cut, or its
 *     items have several names, of which some editors match only the first
 */
public record Completions(List<Suggestion> items, boolean incomplete) {
  private static final Completions NONE = new Completions(List.of(), false);

  public static Completions at(Analysis analysis, int offset) {
    List<Suggestion> newFile = new Snippets(analysis).inEmptyFile(offset);
    if (!newFile.isEmpty()) {
      return whole(newFile);
    }
    if (!analysis.document().kind().isJudged()) {
      return NONE;
    }
    Cursor cursor = new CursorReader(analysis.document().tree(), offset).read();
    if (cursor instanceof Cursor.InAttributeValue value) {
      return IdIndex.isReference(value.element(), value.attribute())
          ? new ReferenceTargets(analysis, value).complete(offset)
          : whole(new Values(analysis).inAttribute(value));
    }
    if (cursor instanceof Cursor.InAttributeName name) {
      return whole(new Attributes(analysis).at(name));
    }
    if (cursor instanceof Cursor.InFinishedName name) {
      return ofElements(new Elements(analysis, name.gap()).namesFor(name.element()));
    }
    if (cursor instanceof Cursor.InName name) {
      return ofElements(new Elements(analysis, name.gap()).whole());
    }
    if (cursor instanceof Cursor.InContent content) {
      Span text = content.text();
      List<Suggestion> values =
          text == null ? List.of() : new Values(analysis).inText(content.gap().parent(), text);
      return values.isEmpty()
          ? ofElements(new Elements(analysis, content.gap()).whole())
          : whole(values);
    }
    return NONE;
  }

  private static Completions ofElements(List<Suggestion> items) {
    return new Completions(whole(items).items(), !items.isEmpty());
  }

  private static Completions whole(List<Suggestion> items) {
    Set<String> labels = new HashSet<>();
    return new Completions(items.stream().filter(item -> labels.add(item.label())).toList(), false);
  }
}
