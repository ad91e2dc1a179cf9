package org.dmftools.jpeg2000;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The markers of a codestream that the reader tells apart (ISO/IEC 15444-1, A.2). */
enum Marker {
  SOC(0xFF4F),
  SIZ(0xFF51),
  COD(0xFF52),
  COC(0xFF53),
  QCD(0xFF5C),
  QCC(0xFF5D),
  RGN(0xFF5E),
  POC(0xFF5F),
  CRG(0xFF63),
  COM(0xFF64),
  SOT(0xFF90),
  SOD(0xFF93),
  EOC(0xFFD9);

  private static final List<Marker> ALL = List.of(values());

  private final int code;

  Marker(int code) {
    this.code = code;
  }

  boolean is(int other) {
    return code == other;
  }

  static @Nullable Marker of(int code) {
    for (Marker marker : ALL) {
      if (marker.is(code)) {
        return marker;
      }
    }
    return null;
  }
}
