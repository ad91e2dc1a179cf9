package org.dmftools.book;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** Gathers edits, among them moves of elements that have edits of their own inside. */
final class Rewrite {
  /** Comments after an element that end its line. */
  private static final Pattern TRAILING =
      Pattern.compile("(?:[ \\t]*+(?><!--.*?-->))++(?=[ \\t]*+[\\r\\n])", Pattern.DOTALL);

  private final String text;
  private final TreeMap<Integer, List<Edit>> values = new TreeMap<>();
  private final List<Edit> blocks = new ArrayList<>();

  Rewrite(String text) {
    this.text = text;
  }

  /** Adds edits inside elements. They must all come before the first move or removal. */
  void addAll(List<Edit> edits) {
    edits.forEach(
        edit -> values.computeIfAbsent(edit.span().start(), start -> new ArrayList<>()).add(edit));
  }

  void set(XmlValue node, String value) {
    if (!node.value().equals(value)) {
      addAll(List.of(Edits.setValue(node, value)));
    }
  }

  /** Removes an element with its line. Comments around it stay. */
  void remove(XmlElement element) {
    Span span = element.span();
    within(span).clear();
    blocks.add(end(element) > span.end() ? Edit.delete(span) : Edits.discard(element));
  }

  /** Takes an element out with its comments, and returns their text as edited. */
  String cut(XmlElement element) {
    Span block = new Span(start(element), end(element));
    SortedMap<Integer, List<Edit>> inner = within(block);
    List<Edit> shifted =
        inner.values().stream()
            .flatMap(List::stream)
            .map(
                edit ->
                    new Edit(
                        new Span(
                            edit.span().start() - block.start(), edit.span().end() - block.start()),
                        edit.replacement()))
            .toList();
    inner.clear();
    blocks.add(Edit.delete(block));
    return Edit.apply(block.of(text), shifted);
  }

  /** Puts text after an element and its comments, or before them. */
  void paste(XmlElement anchor, boolean after, String block) {
    blocks.add(Edit.insert(after ? end(anchor) : start(anchor), block));
  }

  /** New elements as they are written beside an anchor. */
  static String written(XmlElement anchor, List<NewElement> elements) {
    return Edits.insertAfter(anchor, elements).replacement();
  }

  List<Edit> edits() {
    return Stream.concat(values.values().stream().flatMap(List::stream), blocks.stream())
        .sorted(Edit.IN_TEXT_ORDER)
        .toList();
  }

  private SortedMap<Integer, List<Edit>> within(Span span) {
    return values.subMap(span.start(), span.end());
  }

  private int start(XmlElement element) {
    XmlElement parent = Objects.requireNonNull(element.parent());
    int rank =
        Collections.binarySearch(
            parent.children(), element, Comparator.comparingInt(child -> child.span().start()));
    return rank == 0
        ? afterComments(parent.contentSpan().start())
        : end(parent.children().get(rank - 1));
  }

  private int end(XmlElement element) {
    return afterComments(element.span().end());
  }

  private int afterComments(int offset) {
    Matcher comments = TRAILING.matcher(text).region(offset, text.length());
    return comments.lookingAt() ? comments.end() : offset;
  }
}
