package org.dmftools.rule.image;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.ImageColourText;
import org.dmftools.catalog.ImageText;
import org.dmftools.jpeg2000.Colour;
import org.dmftools.jpeg2000.Jp2Image;
import org.dmftools.standard.ImageDemands;

/** A master copy is in RGB of the prescribed depth (DMF 2). */
public final class ImageColour implements MasterCopyCheck {
  @Override
  public Optional<Complaint> faultOf(Jp2Image master, ImageDemands demands) {
    List<Integer> depths = master.depths();
    if (!depths.equals(Collections.nCopies(demands.channels(), demands.bits()))) {
      return Optional.of(
          ImageColourText.depth(
              ImageText.valueBits(depths.stream().mapToInt(Integer::intValue).sum()), depths.size(),
              ImageText.valueBits(demands.channels() * demands.bits()), demands.channels()));
    }
    Colour.Space space = master.colour().space();
    // An unknown space is a breach of the format, and reported as that.
    return space == Colour.Space.RGB || space == Colour.Space.OTHER
        ? Optional.empty()
        : Optional.of(ImageColourText.space(ImageValues.nameOf(space)));
  }
}
