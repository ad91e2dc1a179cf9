package org.dmftools.rule.support.mets;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.dmftools.catalog.Message;
import org.dmftools.document.IdReference;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Keeps the notes from which one {@link Trace} is made. */
final class Tracer {
  private final MeantIds.Builder meantIds;
  private final ImmutableSet.Builder<XmlAttribute> followed = ImmutableSet.builder();
  private final List<Trace.Broken> broken = new ArrayList<>();
  private final List<Trace.Blank> blank = new ArrayList<>();

  Tracer(MeantIds known) {
    meantIds = new MeantIds.Builder(known);
  }

  /** A view that follows what the pointers show. */
  MeantIds ids() {
    return meantIds.soFar();
  }

  /** Follows a pointer for a caller that answers for it; null when it leads to no such element. */
  @Nullable XmlElement follow(Pointer pointer, Predicate<XmlElement> kind) {
    IdReference reference = pointer.reference();
    if (reference == null) {
      return null;
    }
    followed.add(reference.attribute());
    return ids().find(reference.id(), kind);
  }

  /** Notes a pointer that misses. If what it means has no usable ID, that ID is the slip. */
  void missed(Pointer pointer, Message expected, @Nullable XmlElement meant) {
    MeantIds ids = ids();
    String id = pointer.id();
    if (id.isEmpty()) {
      if (meant != null && !ids.of(meant).isEmpty()) {
        blank.add(new Trace.Blank(pointer, ids.of(meant)));
      }
    } else if (meant != null && !ids.exists(id) && MeantIds.isName(id) && ids.isUnusable(meant)) {
      meantIds.mean(meant, id);
    } else if (meant == null || !ids.of(meant).equals(id)) {
      broken.add(new Trace.Broken(pointer, expected, meant));
    }
  }

  Trace finish() {
    return new Trace(meantIds.build(), followed.build(), List.copyOf(broken), List.copyOf(blank));
  }
}
