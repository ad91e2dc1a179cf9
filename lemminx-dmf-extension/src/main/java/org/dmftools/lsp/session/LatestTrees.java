package org.dmftools.lsp.session;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.dmftools.lsp.host.TextListener;
import org.dmftools.xml.XmlTree;

/** The latest tree of each open document, most of which the next version takes over. */
final class LatestTrees {
  private final Map<String, XmlTree> latest = new ConcurrentHashMap<>();

  XmlTree of(String uri, String text) {
    XmlTree earlier = latest.get(uri);
    XmlTree tree = earlier == null ? XmlTree.parse(text) : earlier.withText(text);
    // A keystroke may have moved on meanwhile.
    latest.compute(uri, (unused, now) -> now == earlier ? tree : now);
    return tree;
  }

  /** Keeps up with each change, so that what lies between two of them is not read again. */
  @SuppressWarnings("ReferenceEquality") // Every change makes a new string.
  TextListener follower(String uri) {
    return (before, replaced, after) ->
        latest.computeIfPresent(
            uri,
            (unused, tree) ->
                tree.text() == before && tree.excess() == null
                    ? tree.withText(after, replaced)
                    : tree);
  }

  void forget(Predicate<String> closed) {
    latest.keySet().removeIf(closed);
  }
}
