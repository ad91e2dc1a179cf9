package org.dmftools.jpeg2000;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a JP2 file (ISO/IEC 15444-1, annex I) from a stream, once and forwards. Its memory does not
 * depend on any length that the file claims. It may stop before the end of the stream.
 */
public final class Jp2Reader {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final String BRAND = "jp2 ";
  private static final String SIGNATURE = "\r\n\u0087\n";
  private static final Set<String> KNOWN =
      Set.of("jP  ", "ftyp", "jp2h", "jp2c", "jp2i", "xml ", "uuid", "uinf");

  private final ByteSource source;
  private final Defects defects;
  private final Set<String> seen = new HashSet<>();
  private @Nullable HeaderBox header;
  private @Nullable Jp2Image image;

  private Jp2Reader(InputStream in) {
    source = new ByteSource(in, BUFFER_BYTES);
    defects = new Defects(source);
  }

  public static Examination examine(InputStream in) throws IOException {
    return new Jp2Reader(in).read();
  }

  private Examination read() throws IOException {
    Optional<OtherFormat> other = OtherFormat.of(source.start(OtherFormat.TELLING_BYTES));
    if (other.isPresent()) {
      return new Examination.Foreign(other.get());
    }
    try {
      for (long index = 0; source.hasMore(); index++) {
        nextBox(index);
      }
      if (image == null || header == null) {
        throw defects.fatal(Defect.Kind.MISSING, "jp2c");
      }
      if (!seen.contains("ftyp")) {
        defects.note(Defect.Kind.MISSING, "ftyp");
      }
      if (header.promisesRights() && !seen.contains("jp2i")) {
        defects.note(Defect.Kind.MISSING, "jp2i");
      }
      return new Examination.Whole(image, source.position(), defects.flaw());
    } catch (BrokenFileException e) {
      return new Examination.Broken(e.defect());
    }
  }

  /** After the image, what is no box of the standard may be any bytes that a program left there. */
  private void nextBox(long index) throws IOException, BrokenFileException {
    boolean known = false;
    long start = source.position();
    try {
      Box box = Box.read(source, ByteSource.OPEN_END, defects);
      known = KNOWN.contains(box.type());
      if (known) {
        take(box, index);
      } else if (CharMatcher.inRange(' ', '~').matchesAllOf(box.type()) || image == null) {
        source.skipTo(box.end());
      } else {
        throw defects.fatal(Defect.Kind.LENGTH, box.type());
      }
    } catch (BrokenFileException e) {
      if (known || image == null) {
        throw e;
      }
      source.skipTo(ByteSource.OPEN_END);
      defects.note(Defect.Kind.TRAILING_BYTES, "", Long.toString(source.position() - start));
    }
  }

  private void take(Box box, long index) throws IOException, BrokenFileException {
    boolean first = seen.add(box.type());
    if (!first && Set.of("jP  ", "ftyp", "jp2h").contains(box.type())) {
      defects.note(Defect.Kind.REPEATED, box.type());
      source.skipTo(box.end());
      return;
    }
    switch (box.type()) {
      case "jP  " -> signature(box.content(source, defects));
      case "ftyp" -> fileType(box.content(source, defects), index);
      case "jp2h" -> header = HeaderBox.read(source, box.end(), defects);
      case "jp2c" -> codestream(box);
      case "xml " -> MetadataBoxes.xml(box.content(source, defects), defects);
      case "uuid" -> MetadataBoxes.uuid(box.content(source, defects), defects);
      case "uinf" -> MetadataBoxes.uuidInfo(source, box.end(), defects);
      default -> source.skipTo(box.end());
    }
  }

  /** Its bytes are chosen to show a transfer that changed line ends. */
  private void signature(Fields fields) throws BrokenFileException {
    if (!fields.text(fields.remaining()).equals(SIGNATURE)) {
      throw defects.fatal(Defect.Kind.MISSING, fields.part());
    }
  }

  private void fileType(Fields fields, long index) throws BrokenFileException {
    if (index != 1) {
      defects.note(Defect.Kind.MISPLACED, fields.part());
    }
    String brand = fields.text(4);
    fields.expect(brand.equals(BRAND), "BR", brand);
    fields.lawful("MinV", 4, 0, 0);
    boolean compatible = false;
    String listed = "";
    while (fields.remaining() > 0) {
      listed = fields.text(4);
      compatible |= listed.equals(BRAND);
    }
    fields.expect(compatible, "CL", listed);
  }

  /** The first codestream is the image. */
  private void codestream(Box box) throws IOException, BrokenFileException {
    if (header == null) {
      throw defects.fatal(Defect.Kind.MISSING, "jp2h");
    }
    if (image == null) {
      image = new Codestream(source, box.end(), defects).read(header);
    } else {
      source.skipTo(box.end());
    }
  }
}
