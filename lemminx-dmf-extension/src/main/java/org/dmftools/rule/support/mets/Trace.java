package org.dmftools.rule.support.mets;

import java.util.List;
import java.util.Set;
import org.dmftools.catalog.Message;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * What came of following one sort of pointer.
 *
 * @param ids with what those pointers showed of unusable IDs
 * @param followed the attributes that were followed, which no later trace takes up
 */
public record Trace(
    MeantIds ids, Set<XmlAttribute> followed, List<Broken> broken, List<Blank> blank) {
  /**
   * A pointer that leads nowhere, or to the wrong thing.
   *
   * @param expected what it should lead to, in words
   * @param meant where it should probably lead
   */
  public record Broken(Pointer pointer, Message expected, @Nullable XmlElement meant) {}

  /** A missing or empty pointer that should probably name that {@code id}. */
  public record Blank(Pointer pointer, String id) {}
}
