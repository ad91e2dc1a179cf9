package org.dmftools.grammar.quick;

import java.util.ArrayList;
import java.util.List;

/** One way to satisfy the pattern of an element: some attributes, and a content without any. */
record Variant(List<Use> uses, Particle content) {
  /** An attribute; if it is {@code repeated}, any number of those that it names. */
  record Use(NameSet names, Particle value, boolean required, boolean repeated) {}

  private static final Variant NOTHING = new Variant(List.of(), Particle.Group.EMPTY);

  static List<Variant> allOf(Particle written) {
    Particle pattern = written.resolved();
    if (pattern instanceof Particle.Attribute attribute) {
      return only(new Use(attribute.names(), attribute.value().resolved(), true, false));
    }
    if (pattern instanceof Particle.Group group) {
      return ofGroup(group);
    }
    if (pattern instanceof Particle.Repeat repeat) {
      return ofRepeat(repeat);
    }
    return pattern instanceof Particle.Choice choice
        ? ofChoice(choice)
        : List.of(new Variant(List.of(), pattern));
  }

  private static List<Variant> only(Use use) {
    return List.of(new Variant(List.of(use), Particle.Group.EMPTY));
  }

  private static List<Variant> ofChoice(Particle.Choice choice) {
    List<Variant> variants = new ArrayList<>();
    List<Particle> plain = new ArrayList<>();
    for (Particle option : choice.options()) {
      for (Variant variant : allOf(option)) {
        if (variant.uses.isEmpty()) {
          plain.add(variant.content);
        } else {
          variants.add(variant);
        }
      }
    }
    if (!plain.isEmpty()) {
      variants.add(new Variant(List.of(), new Particle.Choice(plain)));
    }
    return variants;
  }

  private static List<Variant> ofRepeat(Particle.Repeat repeat) {
    List<Variant> once = allOf(repeat.part());
    if (once.size() == 1) {
      Variant sole = once.get(0);
      if (sole.uses.isEmpty()) {
        return List.of(
            new Variant(
                List.of(), new Particle.Repeat(sole.content, repeat.optional(), repeat.many())));
      }
      if (sole.uses.size() == 1 && sole.hasNoContent()) {
        Use use = sole.uses.get(0);
        return only(
            new Use(
                use.names,
                use.value,
                use.required && !repeat.optional(),
                use.repeated || repeat.many()));
      }
    }
    List<Variant> variants = new ArrayList<>(once);
    if (repeat.optional()) {
      variants.add(NOTHING);
    }
    return variants;
  }

  private static List<Variant> ofGroup(Particle.Group group) {
    List<List<Variant>> combinations = new ArrayList<>(List.of(new ArrayList<>()));
    for (Particle part : group.parts()) {
      List<Variant> options = allOf(part);
      List<List<Variant>> longer = new ArrayList<>();
      for (List<Variant> start : combinations) {
        for (Variant option : options) {
          List<Variant> combination = options.size() == 1 ? start : new ArrayList<>(start);
          combination.add(option);
          longer.add(combination);
        }
      }
      combinations = longer;
    }
    List<Variant> variants = new ArrayList<>();
    for (List<Variant> combination : combinations) {
      variants.add(joined(combination, group.anyOrder()));
    }
    return variants;
  }

  private static Variant joined(List<Variant> parts, boolean anyOrder) {
    List<Use> uses = new ArrayList<>();
    List<Particle> contents = new ArrayList<>();
    for (Variant part : parts) {
      uses.addAll(part.uses);
      if (!part.hasNoContent()) {
        contents.add(part.content);
      }
    }
    return new Variant(
        uses, contents.size() == 1 ? contents.get(0) : new Particle.Group(contents, anyOrder));
  }

  private boolean hasNoContent() {
    return content instanceof Particle.Group group && group.parts().isEmpty();
  }
}
