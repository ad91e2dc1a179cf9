package org.dmftools.standard;

import java.util.Locale;
import org.dmftools.catalog.ImageText;
import org.dmftools.catalog.Message;

/** What a profile of the Library's validator may prescribe for a JPEG 2000 image. */
public enum ImageParameter {
  COMPONENTS,
  DEPTH,
  RESOLUTION,
  TILES,
  TRANSFORM,
  LAYERS,
  LEVELS,
  ORDER,
  CODE_BLOCKS,
  BYPASS,
  PRECINCTS,
  SOP,
  EPH,
  RATIO,
  COMMENT,
  REGION;

  String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Message label() {
    return switch (this) {
      case COMPONENTS -> ImageText.parameterComponents();
      case DEPTH -> ImageText.parameterDepth();
      case RESOLUTION -> ImageText.parameterResolution();
      case TILES -> ImageText.parameterTiles();
      case TRANSFORM -> ImageText.parameterTransform();
      case LAYERS -> ImageText.parameterLayers();
      case LEVELS -> ImageText.parameterLevels();
      case ORDER -> ImageText.parameterOrder();
      case CODE_BLOCKS -> ImageText.parameterCodeBlocks();
      case BYPASS -> ImageText.parameterBypass();
      case PRECINCTS -> ImageText.parameterPrecincts();
      case SOP -> ImageText.parameterSop();
      case EPH -> ImageText.parameterEph();
      case RATIO -> ImageText.parameterRatio();
      case COMMENT -> ImageText.parameterComment();
      case REGION -> ImageText.parameterRegion();
    };
  }
}
