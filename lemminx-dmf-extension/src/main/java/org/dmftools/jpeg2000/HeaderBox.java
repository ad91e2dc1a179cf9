package org.dmftools.jpeg2000;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the JP2 header box, and holds the codestream to it (ISO/IEC 15444-1, I.5.3). */
final class HeaderBox {
  private static final Set<String> SINGLE = Set.of("ihdr", "bpcc", "pclr", "cmap", "cdef", "res ");
  private static final int VARYING_DEPTH = 255;
  private static final double METRES_PER_INCH = 0.0254;

  private final ByteSource source;
  private final Defects defects;
  private final Set<String> seen = new HashSet<>();
  private final Map<String, Resolution> resolutions = new HashMap<>();
  private Extent size = new Extent(0, 0);
  private int components;
  private int depthCode;
  private List<Integer> depthCodes = List.of();
  private boolean promisesRights;
  private @Nullable Colour colour;

  private HeaderBox(ByteSource source, Defects defects) {
    this.source = source;
    this.defects = defects;
  }

  static HeaderBox read(ByteSource source, long end, Defects defects)
      throws IOException, BrokenFileException {
    HeaderBox header = new HeaderBox(source, defects);
    String previous = null;
    while (source.isBefore(end)) {
      Box box = Box.read(source, end, defects);
      header.take(box, previous);
      previous = box.type();
    }
    header.finish();
    return header;
  }

  boolean promisesRights() {
    return promisesRights;
  }

  Jp2Image imageOf(Grid grid, Coding coding) throws BrokenFileException {
    requireSame(size, grid.size());
    requireSame(components, grid.depthCodes().size());
    List<Integer> stated =
        depthCode == VARYING_DEPTH ? depthCodes : Collections.nCopies(components, depthCode);
    if (!stated.equals(grid.depthCodes())) {
      defects.note(Defect.Kind.CONTRADICTION, "ihdr", "BPC");
    }
    Colour known = colour == null ? Colour.UNKNOWN : colour;
    return new Jp2Image(
        size,
        grid.depthCodes().stream().map(Grid::depthOf).toList(),
        seen.contains("pclr") ? new Colour(Colour.Space.PALETTE, known.profile()) : known,
        Optional.ofNullable(resolutions.get("resc")),
        Optional.ofNullable(resolutions.get("resd")),
        coding);
  }

  private void requireSame(Object stated, Object coded) throws BrokenFileException {
    if (!stated.equals(coded)) {
      throw defects.fatal(Defect.Kind.CONTRADICTION, "ihdr", stated + " ≠ " + coded);
    }
  }

  private void take(Box box, @Nullable String previous) throws IOException, BrokenFileException {
    String type = box.type();
    if (SINGLE.contains(type) && !seen.add(type)) {
      defects.note(Defect.Kind.REPEATED, type);
      source.skipTo(box.end());
      return;
    }
    if ((type.equals("ihdr") && previous != null)
        || (type.equals("colr") && colour != null && !type.equals(previous))) {
      defects.note(Defect.Kind.MISPLACED, type);
    }
    switch (type) {
      case "ihdr" -> imageHeader(box.content(source, defects));
      case "bpcc" -> depths(box.content(source, defects));
      case "colr" -> colour(box);
      case "pclr" -> palette(box.content(source, defects));
      case "cmap" -> mapping(box.content(source, defects));
      case "cdef" -> channels(box.content(source, defects));
      case "res " -> resolutions(box.end());
      default -> source.skipTo(box.end());
    }
  }

  private void finish() throws BrokenFileException {
    if (!seen.contains("ihdr")) {
      throw defects.fatal(Defect.Kind.MISSING, "ihdr");
    }
    if (colour == null) {
      defects.note(Defect.Kind.MISSING, "colr");
    }
    if (depthCode == VARYING_DEPTH && !seen.contains("bpcc")) {
      defects.note(Defect.Kind.MISSING, "bpcc");
    }
    if (seen.contains("pclr") != seen.contains("cmap")) {
      defects.note(Defect.Kind.MISSING, seen.contains("pclr") ? "cmap" : "pclr");
    }
  }

  private void imageHeader(Fields fields) throws BrokenFileException {
    long height = fields.number(4);
    size = new Extent(fields.number(4), height);
    components = (int) fields.number(2);
    depthCode = (int) fields.number(1);
    fields.lawful("C", 1, 7, 7);
    fields.lawful("UnkC", 1, 0, 1);
    promisesRights = fields.lawful("IPR", 1, 0, 1) == 1;
    fields.requireEnd();
  }

  private void depths(Fields fields) throws BrokenFileException {
    fields.requireRemaining(1, Grid.MOST_COMPONENTS);
    depthCodes = new ArrayList<>();
    while (fields.remaining() > 0) {
      depthCodes.add(depthCode(fields, "BPC"));
    }
  }

  @CanIgnoreReturnValue
  private static int depthCode(Fields fields, String name) throws BrokenFileException {
    int code = (int) fields.number(1);
    fields.expect(Grid.depthOf(code) <= Grid.MOST_BITS, name, code);
    return code;
  }

  /** Readers go by the first colour box. */
  private void colour(Box box) throws IOException, BrokenFileException {
    long start = source.position();
    Fields fields = box.content(source, defects);
    long method = fields.lawful("METH", 1, 1, 2);
    fields.lawful("PREC", 1, 0, 0);
    fields.lawful("APPROX", 1, 0, 0);
    Colour read =
        method == 1
            ? enumerated(fields)
            : IccProfile.read(fields.rest(), source.position() - start - 3, defects);
    colour = colour == null ? read : colour;
  }

  private static Colour enumerated(Fields fields) throws BrokenFileException {
    Colour.Space space =
        switch ((int) fields.lawful("EnumCS", 4, 16, 18)) {
          case 16 -> Colour.Space.RGB;
          case 17 -> Colour.Space.GREY;
          case 18 -> Colour.Space.YCC;
          default -> Colour.Space.OTHER;
        };
    fields.requireEnd();
    return new Colour(space, Optional.empty());
  }

  private static void palette(Fields fields) throws BrokenFileException {
    fields.lawful("NE", 2, 1, 1024);
    for (long left = fields.lawful("NPC", 1, 1, 255); left > 0; left--) {
      depthCode(fields, "B");
    }
  }

  private static void mapping(Fields fields) throws BrokenFileException {
    while (fields.remaining() > 0) {
      fields.lawful("CMP", 2, 0, Grid.MOST_COMPONENTS);
      boolean direct = fields.lawful("MTYP", 1, 0, 1) == 0;
      fields.lawful("PCOL", 1, 0, direct ? 0 : 255);
    }
  }

  private static void channels(Fields fields) throws BrokenFileException {
    long bytes = 6 * fields.lawful("N", 2, 1, 0xFFFF);
    fields.requireRemaining(bytes, bytes);
  }

  private void resolutions(long end) throws IOException, BrokenFileException {
    Set<String> found = new HashSet<>();
    while (source.isBefore(end)) {
      Box box = Box.read(source, end, defects);
      if (!box.type().equals("resc") && !box.type().equals("resd")) {
        source.skipTo(box.end());
      } else if (found.add(box.type())) {
        resolution(box.content(source, defects));
      } else {
        defects.note(Defect.Kind.REPEATED, box.type());
        source.skipTo(box.end());
      }
    }
    if (found.isEmpty()) {
      defects.note(Defect.Kind.MISSING, "resc");
    }
  }

  private void resolution(Fields fields) throws BrokenFileException {
    double down = (double) fields.lawful("VRN", 2, 1, 0xFFFF) / fields.lawful("VRD", 2, 1, 0xFFFF);
    double across =
        (double) fields.lawful("HRN", 2, 1, 0xFFFF) / fields.lawful("HRD", 2, 1, 0xFFFF);
    down *= Math.pow(10, (byte) fields.number(1)) * METRES_PER_INCH;
    across *= Math.pow(10, (byte) fields.number(1)) * METRES_PER_INCH;
    fields.requireEnd();
    if (down > 0 && across > 0 && Double.isFinite(down + across)) {
      resolutions.put(fields.part(), new Resolution(across, down));
    }
  }
}
