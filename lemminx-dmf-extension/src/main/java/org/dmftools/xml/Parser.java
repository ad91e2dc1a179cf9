package org.dmftools.xml;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.xml.ElementShape.Children;
import org.dmftools.xml.ElementShape.Closing;
import org.dmftools.xml.ElementShape.Tally;
import org.dmftools.xml.Excess.Limit;
import org.jspecify.annotations.Nullable;

/**
 * Reads any text as XML in one pass, and holds it to the limits. It recovers from slips much as
 * LemMinX does, whose parser cannot reuse an earlier version and tells nothing of well-formedness.
 */
final class Parser {
  /** About 50 MB of tree. A larger one is built only once the text is known to be within limits. */
  private static final int TRUSTED_SIZE = 600_000;

  private static final Pattern SOUND_DECLARATION =
      Pattern.compile(
          ("<\\?xml_+version_*=_*(['\"])1\\.0\\1(?:_+encoding_*=_*(['\"])[A-Za-z][\\w.-]*\\2)?"
                  + "(?:_+standalone_*=_*(['\"])(?:yes|no)\\3)?_*\\?>")
              .replace("_", "[ \\t\\r\\n]"));

  /**
   * @param sound whether the text is surely well-formed
   */
  record Result(
      Children topLevel, @Nullable Span doctype, @Nullable Excess excess, boolean sound) {}

  private final String text;
  private final Scanner scanner;
  private final StartTagReader tags;
  private final TreeBuilder tree;
  private final Reuse reuse;
  private int nodes;
  private int attributes;
  private boolean instructionsClose = true;
  private @Nullable Span doctype;
  private @Nullable Excess excess;

  private Parser(String text, Reuse reuse, int room) {
    this.text = text;
    this.reuse = reuse;
    scanner = new Scanner(text);
    tags = new StartTagReader(scanner);
    tree = new TreeBuilder(room);
  }

  static Result parse(String text, Reuse reuse) {
    Parser wary = new Parser(text, reuse, TRUSTED_SIZE);
    Result result = wary.run();
    return result.excess != null || wary.tree.keptAll()
        ? result
        : new Parser(text, reuse, Integer.MAX_VALUE).run();
  }

  private Result run() {
    declaration();
    while (!scanner.isAtEnd() && excess == null) {
      int start = scanner.at();
      if (scanner.take('<')) {
        markup(start);
        require(Limit.NODES, nodes, start);
      } else {
        content(start);
      }
    }
    if (excess != null) {
      return new Result(Children.NONE, doctype, excess, false);
    }
    endUnclosed(0, text.length());
    Children topLevel = tree.topLevel();
    return new Result(
        topLevel, doctype, null, scanner.doubts() == 0 && topLevel.shapes.length == 1);
  }

  private void declaration() {
    int start = scanner.take('\uFEFF') ? 1 : 0;
    Matcher declaration = SOUND_DECLARATION.matcher(text).region(start, text.length());
    if (declaration.lookingAt()) {
      nodes++;
      scanner.moveTo(declaration.end());
    }
  }

  private void content(int start) {
    scanner.skipSpace();
    if (!scanner.isAtEnd() && scanner.peek() != '<') {
      scanner.skipText('<');
      noteText();
    }
    require(Limit.LENGTH, scanner.at() - start, start);
  }

  private void noteText() {
    tree.text();
    if (tree.depth() == 0) {
      scanner.doubt();
    }
  }

  private void markup(int start) {
    if (scanner.take('/')) {
      endTag(start);
    } else if (!reused(reuse.at(start, tree.scope()), start)) {
      if (scanner.takeElementName()) {
        element(start);
      } else {
        other(start);
      }
    }
  }

  private void other(int start) {
    nodes++;
    if (scanner.take("!--")) {
      scanner.skipSection("-->", "--");
    } else if (scanner.take("![CDATA[")) {
      scanner.skipSection("]]>", "]]>");
      require(Limit.LENGTH, scanner.isAtEnd() ? 0 : scanner.at() - start, start);
      noteText();
    } else {
      scanner.doubt();
      if (scanner.take('?')) {
        instruction();
      } else if (scanner.take("!DOCTYPE")) {
        doctype(start);
      }
    }
  }

  private void element(int start) {
    require(Limit.DEPTH, tree.depth() + 1, start);
    Tally before = tally();
    StartTag tag = tags.read(start, tree.scope());
    nodes++;
    attributes += tags.attributeCount();
    require(Limit.ATTRIBUTES_OF_TAG, tags.attributeCount(), start);
    require(Limit.ATTRIBUTES, attributes, start);
    int end = scanner.at();
    require(Limit.LENGTH, end - start, start);
    tree.start(tag, start, before);
    if (tag.closing == Closing.SELF_CLOSED) {
      tree.end(end, end, tag.closing, tally());
    }
  }

  /** An element that would break a limit is read again, to find the place. */
  private boolean reused(@Nullable ElementShape shape, int start) {
    if (shape == null
        || nodes + shape.nodeCount > Limit.NODES.most()
        || attributes + shape.attributeCount > Limit.ATTRIBUTES.most()
        || tree.depth() + shape.depth > Limit.DEPTH.most()) {
      return false;
    }
    nodes += shape.nodeCount;
    attributes += shape.attributeCount;
    tree.add(shape, start);
    scanner.moveTo(start + shape.end);
    return true;
  }

  private void endTag(int start) {
    int level = levelOfEndTag();
    int nameEnd = scanner.at();
    scanner.skipSpace();
    if (!scanner.take('>')) {
      scanner.doubt();
      scanner.moveTo(nameEnd);
    }
    require(Limit.LENGTH, scanner.at() - start, start);
    if (level < 0) {
      nodes++;
      scanner.doubt();
    } else {
      endUnclosed(level + 1, start);
      tree.end(start, scanner.at(), Closing.END_TAG, tally());
    }
  }

  private int levelOfEndTag() {
    int name = scanner.at();
    if (scanner.take(tree.expectedName()) && scanner.peek() == '>') {
      return tree.depth() - 1;
    }
    scanner.moveTo(name);
    return scanner.takeElementName() ? tree.levelOf(text, name, scanner.at()) : -1;
  }

  private void endUnclosed(int depth, int end) {
    while (tree.depth() > depth) {
      scanner.doubt();
      tree.end(end, end, Closing.NO_END_TAG, tally());
    }
  }

  /** An unclosed instruction ends before the next tag. */
  private void instruction() {
    int close = instructionsClose ? text.indexOf("?>", scanner.at()) : -1;
    instructionsClose = close >= 0;
    scanner.moveTo(close < 0 ? scanner.nextTag(scanner.at()) : close + 2);
  }

  /** So does a DOCTYPE that is unfinished or out of place. */
  private void doctype(int start) {
    boolean first = doctype == null && tree.depth() == 0;
    int end = first ? Doctypes.end(text, start) : -1;
    scanner.moveTo(end < 0 ? scanner.nextTag(start + 1) : end);
    doctype = first ? new Span(start, scanner.at()) : doctype;
    require(Limit.LENGTH, scanner.at() - start, start);
  }

  private Tally tally() {
    return new Tally(nodes, attributes, scanner.doubts());
  }

  private void require(Limit limit, int count, int offset) {
    if (count > limit.most() && excess == null) {
      excess = new Excess(limit, offset);
    }
  }
}
