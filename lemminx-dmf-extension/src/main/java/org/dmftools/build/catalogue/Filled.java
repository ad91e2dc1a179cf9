package org.dmftools.build.catalogue;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dmftools.edit.NewElement;
import org.dmftools.marc.MarcPiece;
import org.dmftools.xml.Namespaces;

/**
 * An element or attribute that the mapping has written, with the pieces of MARC that it came from.
 *
 * @param name that of an attribute starts with {@code @}
 * @param children its attributes and its elements
 * @param implied pieces that it makes needless, such as the code beside a term
 */
public record Filled(
    String name,
    String text,
    List<Filled> children,
    List<MarcPiece> sources,
    List<MarcPiece> implied) {
  static Filled attribute(String name, String value) {
    return new Filled("@" + name, value, List.of(), List.of(), List.of());
  }

  boolean isAttribute() {
    return name.startsWith("@");
  }

  /** Every piece of MARC that it accounts for. */
  public Stream<MarcPiece> pieces() {
    return Stream.of(sources.stream(), implied.stream(), children.stream().flatMap(Filled::pieces))
        .flatMap(Function.identity());
  }

  /** Whether its text, or that of an element in it, comes from the record. */
  boolean hasSourcedText() {
    return !isAttribute()
        && (!sources.isEmpty() || children.stream().anyMatch(Filled::hasSourcedText));
  }

  /** The index of the first subfield that it comes from. */
  int position() {
    return pieces().mapToInt(MarcPiece::subfield).min().orElse(-1);
  }

  /** Equal for two that would be written alike. */
  List<Object> content() {
    return List.of(name, text, children.stream().map(Filled::content).toList());
  }

  boolean saysAllOf(Filled other) {
    return name.equals(other.name)
        && text.equals(other.text)
        && other.children.stream()
            .allMatch(wanted -> children.stream().anyMatch(own -> own.saysAllOf(wanted)));
  }

  /** Itself, standing also for another that is not written. */
  Filled standingFor(Filled other) {
    return new Filled(
        name, text, children, sources, Stream.concat(implied.stream(), other.pieces()).toList());
  }

  public NewElement element() {
    NewElement element = new NewElement(Namespaces.MODS, name);
    for (Filled child : children) {
      if (child.isAttribute()) {
        element.attribute(child.name.substring(1), child.text);
      } else {
        element.add(child.element());
      }
    }
    return text.isEmpty() ? element : element.text(text);
  }
}
