package org.dmftools.rule.image;

import java.util.Optional;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.ImageResolutionText;
import org.dmftools.jpeg2000.Jp2Image;
import org.dmftools.standard.ImageDemands;

/** A master copy has the least resolution (DMF 2). */
public final class ImageResolution implements MasterCopyCheck {
  /** Files state it in pixels per metre, so 300 ppi comes out as 299.7 or the like. */
  @Override
  public Optional<Complaint> faultOf(Jp2Image master, ImageDemands demands) {
    return master
        .resolution()
        .map(resolution -> Math.round(resolution.lower()))
        .filter(ppi -> ppi < demands.leastPpi())
        .map(ppi -> ImageResolutionText.low(ppi, demands.leastPpi()));
  }
}
