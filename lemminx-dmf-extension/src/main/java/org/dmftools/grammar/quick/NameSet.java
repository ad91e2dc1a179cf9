package org.dmftools.grammar.quick;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A name class of RELAX NG. */
sealed interface NameSet {
  boolean contains(String namespace, String local);

  record One(String namespace, String local) implements NameSet {
    @Override
    public boolean contains(String otherNamespace, String otherLocal) {
      return local.equals(otherLocal) && namespace.equals(otherNamespace);
    }
  }

  /** Every name in a namespace, or in any if that is null, but for some. */
  record Wildcard(@Nullable String namespace, NameSet except) implements NameSet {
    @Override
    public boolean contains(String otherNamespace, String local) {
      return (namespace == null || namespace.equals(otherNamespace))
          && !except.contains(otherNamespace, local);
    }
  }

  record Union(List<NameSet> members) implements NameSet {
    @Override
    public boolean contains(String namespace, String local) {
      for (NameSet member : members) {
        if (member.contains(namespace, local)) {
          return true;
        }
      }
      return false;
    }
  }
}
