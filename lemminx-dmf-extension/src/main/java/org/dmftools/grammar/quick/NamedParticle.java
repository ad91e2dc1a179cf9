package org.dmftools.grammar.quick;

import java.util.ArrayList;
import java.util.List;
import org.dmftools.xml.XmlValue;

/** A definition, which may be referred to before its parts have been read. */
final class NamedParticle implements Particle {
  private final List<Particle> parts = new ArrayList<>(1);
  private boolean interleaved;

  /** {@code assignment} is {@code =}, {@code |=} or {@code &=}. */
  void add(String assignment, Particle part) {
    interleaved |= assignment.equals("&=");
    parts.add(part);
  }

  @Override
  public Particle resolved() {
    if (parts.size() == 1) {
      return parts.get(0).resolved();
    }
    return interleaved ? new Group(parts, true) : new Choice(parts);
  }

  /** {@link Variant} resolves the references in content, but not those in values. */
  @Override
  public boolean takes(String text, XmlValue node) {
    return resolved().takes(text, node);
  }
}
