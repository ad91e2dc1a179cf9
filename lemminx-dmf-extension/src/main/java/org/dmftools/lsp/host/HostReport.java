package org.dmftools.lsp.host;

import java.util.List;

/**
 * How a LemMinX differs from those that the extension knows.
 *
 * @param missing Java names of what it lacks
 */
public record HostReport(String version, List<String> missing, List<HostFeature> lost) {}
