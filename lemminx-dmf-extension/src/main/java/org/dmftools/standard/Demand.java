package org.dmftools.standard;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the validator demands of an element or attribute, on pain of rejection.
 *
 * @param namespace an element's namespace; null for that of its parent
 * @param once whether a second such element is refused
 * @param sure whether its fix needs nobody to look at it
 * @param form what the value must be; null if it is not read, and so may be empty
 * @param children in the order in which they claim the elements that they pick
 * @param counts further demands on the number of children, which claim none
 */
public record Demand(
    @Nullable String namespace,
    String name,
    List<Filter> filters,
    boolean mandatory,
    boolean once,
    boolean sure,
    @Nullable ValueForm form,
    List<Demand> attributes,
    List<Demand> children,
    List<Demand> counts) {

  /** The namespace of such a child of an element in another. */
  public String namespaceBelow(String parentNamespace) {
    return namespace == null ? parentNamespace : namespace;
  }
}
