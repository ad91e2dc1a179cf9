package org.dmftools.jpeg2000;

import com.google.common.base.CharMatcher;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The marker segments of the main header or of one tile-part's (ISO/IEC 15444-1, A.6 to A.9). */
final class CodingHeader {
  private static final int MOST_LEVELS = 32;
  private static final int LONGEST_COMMENT = 200;
  private static final CharMatcher CONTROL =
      CharMatcher.javaIsoControl().and(CharMatcher.noneOf("\t\n\r")).or(CharMatcher.is('\u00AD'));

  private record Defaults(int switches, Coding.Progression order, int layers, Coding.Style style) {}

  private final Grid grid;
  private final Defects defects;
  private final Set<String> overridden = new HashSet<>();
  private @Nullable Defaults defaults;
  private @Nullable String comment;
  private boolean quantised;
  private boolean irreversible;
  private boolean regionOfInterest;

  CodingHeader(Grid grid, Defects defects) {
    this.grid = grid;
    this.defects = defects;
  }

  void take(Marker marker, Fields fields) throws BrokenFileException {
    switch (marker) {
      case COD -> defaults(fields);
      case COC -> {
        overrideComponent(fields);
        style(fields, fields.number(1));
      }
      case QCD -> quantisation(fields);
      case QCC -> {
        overrideComponent(fields);
        quantisation(fields);
      }
      case RGN -> region(fields);
      case POC -> progressions(fields);
      case CRG -> fields.requireRemaining(4L * grid.depthCodes().size(), Integer.MAX_VALUE);
      case COM -> comment(fields);
      case SOC, SIZ, SOT, SOD, EOC -> throw defects.fatal(Defect.Kind.MISPLACED, marker.name());
    }
    quantised |= marker == Marker.QCD;
  }

  /** Takes over what holds for the whole image once any tile has it. */
  void include(CodingHeader ofTilePart) {
    irreversible |= ofTilePart.irreversible;
    regionOfInterest |= ofTilePart.regionOfInterest;
  }

  /** For the main header, which must be complete by now. */
  Coding coding() throws BrokenFileException {
    if (defaults == null || !quantised) {
      throw defects.fatal(Defect.Kind.MISSING, (quantised ? Marker.COD : Marker.QCD).name());
    }
    return new Coding(
        grid.capabilities(),
        grid.tile(),
        defaults.order(),
        defaults.layers(),
        (defaults.switches() & 2) != 0,
        (defaults.switches() & 4) != 0,
        defaults.style(),
        !irreversible,
        regionOfInterest,
        Optional.ofNullable(comment));
  }

  private void defaults(Fields fields) throws BrokenFileException {
    int switches = (int) fields.number(1);
    Coding.Progression order = order(fields);
    int layers = (int) fields.vital("layers", 2, 1, 0xFFFF);
    fields.vital("MCT", 1, 0, 1);
    Defaults read = new Defaults(switches, order, layers, style(fields, switches));
    defaults = defaults == null ? read : defaults;
  }

  private static Coding.Progression order(Fields fields) throws BrokenFileException {
    Coding.Progression[] orders = Coding.Progression.values();
    return orders[(int) fields.vital("order", 1, 0, orders.length - 1)];
  }

  @CanIgnoreReturnValue
  private Coding.Style style(Fields fields, long switches) throws BrokenFileException {
    int levels = (int) fields.vital("levels", 1, 0, MOST_LEVELS);
    long across = fields.vital("xcb", 1, 0, 8);
    long down = fields.vital("ycb", 1, 0, 8 - across);
    boolean bypass = (fields.number(1) & 1) != 0;
    irreversible |= fields.vital("transformation", 1, 0, 1) == 0;
    List<Extent> precincts = new ArrayList<>();
    for (int level = 0; (switches & 1) != 0 && level <= levels; level++) {
      long exponents = fields.number(1);
      Extent precinct = new Extent(1L << (exponents & 15), 1L << (exponents >> 4));
      fields.require(
          level == 0 || (precinct.width() > 1 && precinct.height() > 1), "PP", exponents);
      precincts.add(0, precinct);
    }
    fields.requireEnd();
    return new Coding.Style(
        levels, new Extent(4L << across, 4L << down), bypass, List.copyOf(precincts));
  }

  private void overrideComponent(Fields fields) throws BrokenFileException {
    if (!overridden.add(fields.part() + component(fields))) {
      defects.note(Defect.Kind.REPEATED, fields.part());
    }
  }

  @CanIgnoreReturnValue
  private long component(Fields fields) throws BrokenFileException {
    return fields.vital("component", grid.componentBytes(), 0, grid.depthCodes().size() - 1);
  }

  /** One or two bytes for each sub-band. */
  private static void quantisation(Fields fields) throws BrokenFileException {
    long style = fields.number(1);
    fields.require((style & 31) <= 2, "Sq", style);
    fields.requireRemaining(1, 2 * (3 * MOST_LEVELS + 1));
  }

  private void region(Fields fields) throws BrokenFileException {
    component(fields);
    fields.vital("Srgn", 1, 0, 0);
    fields.requireRemaining(1, 1);
    regionOfInterest = true;
  }

  private void progressions(Fields fields) throws BrokenFileException {
    do {
      long firstLevel = fields.lawful("RSpoc", 1, 0, MOST_LEVELS);
      long firstComponent =
          fields.lawful("CSpoc", grid.componentBytes(), 0, Grid.MOST_COMPONENTS - 1);
      fields.lawful("LYEpoc", 2, 1, 0xFFFF);
      fields.lawful("REpoc", 1, firstLevel + 1, MOST_LEVELS + 1);
      long endComponent = fields.lawful("CEpoc", grid.componentBytes(), 0, Grid.MOST_COMPONENTS);
      fields.expect(endComponent == 0 || endComponent > firstComponent, "CEpoc", endComponent);
      var unused = order(fields);
    } while (fields.remaining() > 0);
  }

  private void comment(Fields fields) throws BrokenFileException {
    boolean isText = fields.lawful("Rcom", 2, 0, 1) == 1;
    String text = fields.text(fields.remaining());
    if (text.isEmpty()) {
      defects.note(Defect.Kind.LENGTH, fields.part());
    }
    int control = isText ? CONTROL.indexIn(text) : -1;
    if (control >= 0) {
      defects.note(Defect.Kind.VALUE, fields.part(), "Ccom = " + (int) text.charAt(control));
    }
    if (comment == null) {
      comment = isText ? text.substring(0, Math.min(text.length(), LONGEST_COMMENT)) : "";
    }
  }
}
