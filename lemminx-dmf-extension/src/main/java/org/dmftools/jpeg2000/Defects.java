package org.dmftools.jpeg2000;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Places the defects of one file, and keeps the gravest of those that let the reading go on. */
final class Defects {
  private final ByteSource source;
  private @Nullable Defect flaw;

  Defects(ByteSource source) {
    this.source = source;
  }

  BrokenFileException fatal(Defect.Kind kind, String part) {
    return fatal(kind, part, "");
  }

  BrokenFileException fatal(Defect.Kind kind, String part, String detail) {
    return new BrokenFileException(new Defect(kind, part.strip(), detail, source.position()));
  }

  void note(Defect.Kind kind, String part) {
    note(kind, part, "");
  }

  void note(Defect.Kind kind, String part, String detail) {
    if (flaw == null || (flaw.kind().isHarmless() && !kind.isHarmless())) {
      flaw = new Defect(kind, part.strip(), detail, source.position());
    }
  }

  Optional<Defect> flaw() {
    return Optional.ofNullable(flaw);
  }
}
