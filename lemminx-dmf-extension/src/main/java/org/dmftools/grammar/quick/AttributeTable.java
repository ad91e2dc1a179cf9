package org.dmftools.grammar.quick;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The attributes of a {@link Variant}, ready to be looked up. */
final class AttributeTable {
  private final Map<String, Variant.Use> byUsualName = new HashMap<>();
  private final List<Variant.Use> wildcards = new ArrayList<>();
  private int required;

  /** "Just one of several names" is not modelled: such an attribute is never taken. */
  AttributeTable(List<Variant.Use> uses) {
    for (Variant.Use use : uses) {
      required += use.required() ? 1 : 0;
      if (use.names() instanceof NameSet.One || (use.repeated() && !use.required())) {
        add(use.names(), use);
      }
    }
  }

  private void add(NameSet names, Variant.Use use) {
    if (names instanceof NameSet.One name) {
      String prefix =
          name.namespace().isEmpty() ? "" : Namespaces.usualPrefix(name.namespace()) + ":";
      byUsualName.put(
          prefix + name.local(), new Variant.Use(name, use.value(), use.required(), false));
    } else if (names instanceof NameSet.Union union) {
      union.members().forEach(member -> add(member, use));
    } else {
      wildcards.add(use);
    }
  }

  /** {@code element} is well-formed, and so has no attribute twice. */
  boolean takesAttributesOf(XmlElement element) {
    List<XmlAttribute> attributes = element.attributes();
    int missing = required;
    for (int i = 0; i < attributes.size(); i++) {
      XmlAttribute attribute = attributes.get(i);
      if (attribute.isLocationHint()) {
        continue;
      }
      Variant.Use use = useOf(attribute);
      if (use == null || !use.value().takesValueOf(attribute)) {
        return false;
      }
      missing -= use.required() ? 1 : 0;
    }
    return missing == 0;
  }

  private Variant.@Nullable Use useOf(XmlAttribute attribute) {
    Variant.Use named = byUsualName.get(attribute.name());
    if (named != null && named.names().contains(attribute.namespace(), attribute.localName())) {
      return named;
    }
    for (Variant.Use wildcard : wildcards) {
      if (wildcard.names().contains(attribute.namespace(), attribute.localName())) {
        return wildcard;
      }
    }
    return null;
  }
}
