package org.dmftools.grammar;

import java.util.List;
import org.dmftools.xml.XmlValue;

/**
 * A place where a record breaks the grammar of its format.
 *
 * @param node the faulty node, or the element that lacks something
 * @param expected the names or values that would have been right, as far as they are known
 * @param datatype for a bad value, the kind of value wanted
 */
public record Violation(Kind kind, XmlValue node, List<String> expected, Datatype datatype) {
  /** The kinds of value that a message can name. */
  public enum Datatype {
    DATE_TIME,
    INTEGER,
    NUMBER,
    NAME,
    URI,
    OTHER
  }

  /** What is wrong. */
  public enum Kind {
    UNEXPECTED_ELEMENT,
    OUT_OF_ORDER,
    MISSING_ELEMENT,
    UNEXPECTED_ATTRIBUTE,
    MISSING_ATTRIBUTE,
    BAD_VALUE,
    UNEXPECTED_TEXT,
    SPACE_IN_EMPTY
  }
}
