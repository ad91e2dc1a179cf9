package org.dmftools.jpeg2000;

import java.io.IOException;

/** Follows a codestream from marker to marker. Its packets are skipped, not decoded. */
final class Codestream {
  private static final String BOX = "jp2c";
  private static final int LEAST_MARKER = 0xFF30;
  private static final int LEAST_MARKER_WITH_SEGMENT = 0xFF40;
  private static final int SHORTEST_TILE_PART = 14;

  private final ByteSource source;
  private final long end;
  private final Defects defects;

  /** {@code end} is that of its box. */
  Codestream(ByteSource source, long end, Defects defects) {
    this.source = source;
    this.end = end;
    this.defects = defects;
  }

  Jp2Image read(HeaderBox header) throws IOException, BrokenFileException {
    expect(Marker.SOC);
    expect(Marker.SIZ);
    Grid grid = Grid.read(segment(Marker.SIZ, end));
    CodingHeader main = header(grid, Marker.SOT, end);
    tileParts(grid, main);
    return header.imageOf(grid, main.coding());
  }

  private void expect(Marker marker) throws IOException, BrokenFileException {
    if (!marker.is(nextMarker())) {
      throw defects.fatal(Defect.Kind.MISSING, marker.name());
    }
  }

  private CodingHeader header(Grid grid, Marker last, long limit)
      throws IOException, BrokenFileException {
    CodingHeader header = new CodingHeader(grid, defects);
    for (int code = nextMarker(); !last.is(code); code = nextMarker()) {
      Marker marker = Marker.of(code);
      if (code < LEAST_MARKER) {
        throw defects.fatal(Defect.Kind.NO_MARKER, BOX);
      } else if (marker == Marker.EOC) {
        throw defects.fatal(Defect.Kind.MISSING, last.name());
      } else if (marker != null) {
        header.take(marker, segment(marker, limit));
      } else if (code >= LEAST_MARKER_WITH_SEGMENT) {
        source.skipTo(segmentEnd(BOX, limit));
      }
    }
    return header;
  }

  private void tileParts(Grid grid, CodingHeader main) throws IOException, BrokenFileException {
    TileParts parts = new TileParts(grid.tiles());
    int next;
    do {
      next = tilePart(grid, main, parts);
    } while (Marker.SOT.is(next));
    if (!Marker.EOC.is(next)) {
      throw defects.fatal(Defect.Kind.NO_MARKER, BOX);
    }
    parts.requireAll(defects);
    source.skipTo(end);
    if (!Marker.EOC.is(source.lastPair())) {
      defects.note(Defect.Kind.MISPLACED, Marker.EOC.name());
    }
  }

  /** Reads from after its SOT marker, and gives the marker that follows it. */
  private int tilePart(Grid grid, CodingHeader main, TileParts parts)
      throws IOException, BrokenFileException {
    long start = source.position() - 2;
    Fields fields = segment(Marker.SOT, end);
    int tile = (int) fields.vital("Isot", 2, 0, grid.tiles() - 1);
    long length = fields.number(4);
    fields.require(length == 0 || length >= SHORTEST_TILE_PART, "Psot", length);
    fields.vital("TPsot", 1, 0, 254);
    parts.add(tile, (int) fields.number(1));
    fields.requireEnd();
    // The last tile-part may leave its length open.
    long partEnd = length == 0 ? end : start + length;
    if (partEnd > end) {
      throw beyondItsBox();
    }
    main.include(header(grid, Marker.SOD, partEnd));
    if (source.position() > partEnd) {
      throw defects.fatal(Defect.Kind.LENGTH, Marker.SOT.name());
    }
    source.skipTo(partEnd);
    if (length != 0) {
      return nextMarker();
    }
    if (!Marker.EOC.is(source.lastPair())) {
      throw beyondItsBox();
    }
    return source.lastPair();
  }

  private int nextMarker() throws IOException, BrokenFileException {
    if (source.position() > end - 2) {
      throw beyondItsBox();
    }
    return (int) source.number(2);
  }

  private Fields segment(Marker marker, long limit) throws IOException, BrokenFileException {
    return new Fields(
        marker.name(), source.keep(segmentEnd(marker.name(), limit), 0xFFFF), defects);
  }

  private long segmentEnd(String part, long limit) throws IOException, BrokenFileException {
    long segmentEnd = source.position() + source.number(2);
    if (segmentEnd < source.position() || segmentEnd > limit) {
      throw defects.fatal(Defect.Kind.LENGTH, part);
    }
    return segmentEnd;
  }

  /** A whole codestream under a wrong length still ends in EOC; one that was cut off does not. */
  private BrokenFileException beyondItsBox() throws IOException, BrokenFileException {
    source.skipTo(end);
    return source.hasMore() || Marker.EOC.is(source.lastPair())
        ? defects.fatal(Defect.Kind.LENGTH, BOX)
        : defects.fatal(Defect.Kind.CUT_OFF, BOX);
  }
}
