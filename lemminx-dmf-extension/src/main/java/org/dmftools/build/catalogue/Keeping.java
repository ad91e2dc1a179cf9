package org.dmftools.build.catalogue;

import java.util.Set;

/**
 * What a refresh leaves to people. The paths start below {@code mods}.
 *
 * @param own what the catalogue only fills in where it is absent or blank
 * @param edited the same while the record describes the same work: what a person narrows down from
 *     a set to one volume
 * @param chosen where the catalogue lists several, of which a person keeps those of the copy
 * @param added the elements that people add beside the catalogue's
 */
public record Keeping(Set<String> own, Set<String> edited, Set<String> chosen, Set<String> added) {}
