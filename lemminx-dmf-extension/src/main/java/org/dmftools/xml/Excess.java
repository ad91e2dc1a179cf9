package org.dmftools.xml;

/**
 * The first place where a text goes beyond a limit. Such a text is not parsed.
 *
 * @param offset where the tag or value that breaks the limit starts
 */
public record Excess(Limit limit, int offset) {
  /** The limits of docs/manual/limits.md. */
  public enum Limit {
    DEPTH(200),
    /** Elements, comments, CDATA sections, processing instructions and stray end tags. */
    NODES(1_000_000),
    ATTRIBUTES(3_000_000),
    ATTRIBUTES_OF_TAG(1_000),
    /** The characters of one tag, text, CDATA section or DOCTYPE. */
    LENGTH(1_000_000);

    private final int most;

    Limit(int most) {
      this.most = most;
    }

    public int most() {
      return most;
    }
  }
}
