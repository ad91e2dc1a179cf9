package org.dmftools.xml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dmftools.xml.ElementShape.Closing;
import org.dmftools.xml.Excess.Limit;

/** Reads start tags, whole or half typed, and resolves their names. */
final class StartTagReader {
  private static final String DECLARATION = "xmlns";
  private static final AttributeShape[] NO_ATTRIBUTES = {};

  /** The offsets of one attribute in the text. */
  private static final class Written {
    int start;
    int nameEnd;
    int nameHash;
    int valueStart;
    int valueEnd;
    int end;
  }

  private final Scanner scanner;
  private final String text;

  /** Used again for every tag; the first {@code count} belong to the current one. */
  private final List<Written> written = new ArrayList<>();

  private int count;

  StartTagReader(Scanner scanner) {
    this.scanner = scanner;
    text = scanner.text();
  }

  /** The attributes and namespace declarations of the last tag, counted to one past the limit. */
  int attributeCount() {
    return count;
  }

  /** Reads the tag at {@code start}, whose name the scanner has just passed. */
  StartTag read(int start, NamespaceScope outer) {
    int nameEnd = scanner.at();
    int nameHash = scanner.nameHash();
    Closing closing = readAttributes();
    int end = scanner.at();
    if (closing == Closing.UNFINISHED_START_TAG) {
      scanner.doubt();
      scanner.moveTo(scanner.nextTag(end));
      end = count == 0 ? nameEnd : written.get(count - 1).end;
    }
    NamespaceScope scope = scopeWithin(outer);
    XmlName name = NameCache.resolve(text, start + 1, nameEnd, nameHash, scope, true);
    if (!name.sound()) {
      scanner.doubt();
    }
    return new StartTag(name, scope, attributes(start, scope), end - start, closing);
  }

  private Closing readAttributes() {
    count = 0;
    Written valueless = null;
    while (count <= Limit.ATTRIBUTES_OF_TAG.most()) {
      int previousEnd = scanner.at();
      scanner.skipSpace();
      int start = scanner.at();
      if (scanner.take('>')) {
        return Closing.NO_END_TAG;
      } else if (scanner.take('/')) {
        if (scanner.take('>')) {
          return Closing.SELF_CLOSED;
        }
        scanner.doubt();
      } else if (scanner.takeAttributeName()) {
        Written attribute = next(start);
        boolean assigned = readEquals(attribute);
        valueless = readValue(attribute) ? null : attribute;
        if (start == previousEnd || !assigned || valueless != null) {
          scanner.doubt();
        }
      } else if (readValue(valueless == null ? new Written() : valueless)) {
        scanner.doubt();
        valueless = null;
      } else {
        break;
      }
    }
    return Closing.UNFINISHED_START_TAG;
  }

  private Written next(int start) {
    if (count == written.size()) {
      written.add(new Written());
    }
    Written attribute = written.get(count++);
    attribute.start = start;
    attribute.nameEnd = scanner.at();
    attribute.nameHash = scanner.nameHash();
    return attribute;
  }

  private boolean readEquals(Written attribute) {
    scanner.skipSpace();
    boolean assigned = scanner.take('=');
    attribute.end = assigned ? scanner.at() : attribute.nameEnd;
    attribute.valueStart = attribute.end;
    attribute.valueEnd = attribute.end;
    scanner.skipSpace();
    return assigned;
  }

  private boolean readValue(Written attribute) {
    char quote = scanner.peek();
    if (!scanner.take('"') && !scanner.take('\'')) {
      return false;
    }
    attribute.valueStart = scanner.at();
    scanner.skipText(quote);
    attribute.valueEnd = scanner.at();
    if (!scanner.take(quote)) {
      scanner.doubt();
      attribute.valueEnd = endOfUnclosed(attribute);
      scanner.moveTo(attribute.valueEnd);
    }
    attribute.end = scanner.at();
    return true;
  }

  /** No value may hold a "<", so one that has lost its quote ends with its tag at the latest. */
  private int endOfUnclosed(Written attribute) {
    int end = attribute.valueStart;
    while (end < attribute.valueEnd && text.charAt(end) != '>' && !text.startsWith("/>", end)) {
      end++;
    }
    return end;
  }

  private NamespaceScope scopeWithin(NamespaceScope outer) {
    Map<String, String> declared = null;
    for (int i = 0; i < count; i++) {
      Written attribute = written.get(i);
      if (isDeclaration(attribute)) {
        String name = text.substring(attribute.start, attribute.nameEnd);
        String prefix = name.substring(Math.min(name.length(), DECLARATION.length() + 1));
        String namespace = XmlText.value(text.substring(attribute.valueStart, attribute.valueEnd));
        declared = declared == null ? new LinkedHashMap<>() : declared;
        if (declared.put(prefix, namespace.intern()) != null
            || !NamespaceScope.isSoundDeclaration(name, prefix, namespace)) {
          scanner.doubt();
        }
      }
    }
    return declared == null ? outer : NameCache.shared(new NamespaceScope(outer, declared));
  }

  private boolean isDeclaration(Written attribute) {
    int after = attribute.start + DECLARATION.length();
    return text.charAt(attribute.start) == 'x'
        && text.startsWith(DECLARATION, attribute.start)
        && (after == attribute.nameEnd || text.startsWith(":", after));
  }

  private AttributeShape[] attributes(int origin, NamespaceScope scope) {
    AttributeShape[] shapes = count == 0 ? NO_ATTRIBUTES : new AttributeShape[count];
    int found = 0;
    for (int i = 0; i < count; i++) {
      Written each = written.get(i);
      if (isDeclaration(each)) {
        continue;
      }
      XmlName name = NameCache.resolve(text, each.start, each.nameEnd, each.nameHash, scope, false);
      if (!name.sound() || mayRepeat(name, shapes, found)) {
        scanner.doubt();
      }
      shapes[found++] =
          new AttributeShape(
              name,
              each.start - origin,
              each.valueStart - origin,
              each.valueEnd - origin,
              each.end - origin);
    }
    return found == count ? shapes : Arrays.copyOf(shapes, found);
  }

  @SuppressWarnings("ReferenceEquality") // Local names are interned.
  private static boolean mayRepeat(XmlName name, AttributeShape[] earlier, int count) {
    for (int i = 0; i < count; i++) {
      XmlName other = earlier[i].name;
      if (other.local() == name.local()
          && other.namespace().isEmpty() == name.namespace().isEmpty()) {
        return true;
      }
    }
    return false;
  }
}
