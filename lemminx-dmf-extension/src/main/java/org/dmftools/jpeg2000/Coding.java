package org.dmftools.jpeg2000;

import java.util.List;
import java.util.Optional;

/**
 * How a codestream was made.
 *
 * @param capabilities the field Rsiz: 0 for no restriction, 1 for profile 0, 2 for profile 1
 * @param style that of the main header, which components and tiles may override
 * @param reversible whether every component of every tile has the 5-3 transform. Only then can it
 *     be lossless.
 * @param comment the start of the main header's first comment, where encoders leave their name
 */
public record Coding(
    int capabilities,
    Extent tile,
    Progression order,
    int layers,
    boolean sopMarkers,
    boolean ephMarkers,
    Style style,
    boolean reversible,
    boolean regionOfInterest,
    Optional<String> comment) {

  /** The orders of packets, as the standard numbers them. */
  public enum Progression {
    LRCP,
    RLCP,
    RPCL,
    PCRL,
    CPRL
  }

  /**
   * How a component is split up and coded.
   *
   * @param levels how many lower resolutions there are
   * @param precincts from the highest resolution down; none if they are not set
   */
  public record Style(int levels, Extent codeBlock, boolean bypass, List<Extent> precincts) {}
}
