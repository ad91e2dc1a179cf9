package org.dmftools.grammar.quick;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dmftools.catalog.DataFiles;
import org.dmftools.xml.Namespaces;

/** Reads as much of RELAX NG's compact syntax as our grammars use. Jing judges their soundness. */
final class CompactReader {
  private static final String DATATYPE = "xsd:";
  private static final NameSet NO_NAME = new NameSet.Union(List.of());

  private final CompactTokens tokens;
  private final Map<String, NamedParticle> definitions;
  private final Map<String, String> namespaces = new HashMap<>(Map.of("xml", Namespaces.XML));
  private String defaultNamespace;

  private CompactReader(String file, String inherited, Map<String, NamedParticle> definitions) {
    tokens = new CompactTokens(file, DataFiles.BUNDLED.bytes("common/grammars/" + file));
    defaultNamespace = inherited;
    this.definitions = definitions;
  }

  static Particle startOf(String grammar) {
    CompactReader reader = new CompactReader(grammar + ".rnc", "", new HashMap<>());
    reader.readFile(Set.of());
    return reader.named("start");
  }

  /** {@code overridden} are the definitions that the including files replace. */
  private void readFile(Set<String> overridden) {
    while (!tokens.peek().isEmpty()) {
      if (tokens.take("default")) {
        tokens.expect("namespace");
        defaultNamespace = readNamespace();
      } else if (tokens.take("namespace")) {
        readNamespace();
      } else if (tokens.take("include")) {
        readInclude(overridden);
      } else {
        readDefinition(overridden);
      }
    }
  }

  @CanIgnoreReturnValue
  private String readNamespace() {
    String prefix = tokens.peek().equals("=") ? "" : tokens.take();
    tokens.expect("=");
    String namespace = tokens.takeLiteral();
    namespaces.put(prefix, namespace);
    return namespace;
  }

  private void readInclude(Set<String> overridden) {
    String file = tokens.takeLiteral();
    Set<String> replaced = new HashSet<>(overridden);
    if (tokens.take("{")) {
      while (!tokens.take("}")) {
        replaced.add(tokens.peek());
        readDefinition(overridden);
      }
    }
    new CompactReader(file, defaultNamespace, definitions).readFile(replaced);
  }

  private void readDefinition(Set<String> overridden) {
    String name = tokens.take();
    String assignment = tokens.take();
    if (!assignment.endsWith("=")) {
      throw tokens.fault("=");
    }
    Particle pattern = readPattern();
    if (!overridden.contains(name)) {
      named(name).add(assignment, pattern);
    }
  }

  private NamedParticle named(String name) {
    return definitions.computeIfAbsent(name, unused -> new NamedParticle());
  }

  private Particle readPattern() {
    Particle first = readRepeated();
    String operator = tokens.peek();
    if (operator.length() != 1 || ",|&".indexOf(operator.charAt(0)) < 0) {
      return first;
    }
    List<Particle> parts = new ArrayList<>();
    parts.add(first);
    while (tokens.take(operator)) {
      parts.add(readRepeated());
    }
    return operator.equals("|")
        ? new Particle.Choice(parts)
        : new Particle.Group(parts, operator.equals("&"));
  }

  private Particle readRepeated() {
    Particle part = readPrimary();
    return switch (tokens.peek()) {
      case "?", "*", "+" -> {
        String sign = tokens.take();
        yield new Particle.Repeat(part, !sign.equals("+"), !sign.equals("?"));
      }
      default -> part;
    };
  }

  private Particle readPrimary() {
    if (tokens.isAtLiteral()) {
      return new Particle.Literal(tokens.takeLiteral());
    }
    String word = tokens.take();
    return switch (word) {
      case "element" ->
          new Particle.Child(readNames(defaultNamespace), new ElementType(readBraced()));
      case "attribute" -> new Particle.Attribute(readNames(""), readBraced());
      case "text" -> new Particle.AnyText();
      case "empty" -> Particle.Group.EMPTY;
      case "string" -> new Particle.Literal(tokens.takeLiteral());
      case "list" -> new Particle.Words(readBraced());
      // Text among elements is left to Jing.
      case "mixed" -> readBraced();
      case "(" -> readUntil(")");
      case "xsd:QName" -> new Particle.NameLiteral(nameOf(tokens.takeLiteral(), defaultNamespace));
      default -> word.startsWith(DATATYPE) ? readDatatype(word) : named(word);
    };
  }

  private Particle readBraced() {
    tokens.expect("{");
    return readUntil("}");
  }

  private Particle readUntil(String closer) {
    Particle pattern = readPattern();
    tokens.expect(closer);
    return pattern;
  }

  private Particle readDatatype(String name) {
    if (tokens.isAtLiteral()) {
      return new Particle.Literal(tokens.takeLiteral());
    }
    Map<String, String> facets = new HashMap<>();
    if (tokens.take("{")) {
      while (!tokens.take("}")) {
        String facet = tokens.take();
        tokens.expect("=");
        if (facets.put(facet, tokens.takeLiteral()) != null) {
          throw tokens.fault("each facet once");
        }
      }
    }
    return new UsualValue(name.substring(DATATYPE.length()).intern(), facets);
  }

  private NameSet readNames(String unprefixed) {
    NameSet first = readName(unprefixed);
    if (!tokens.peek().equals("|")) {
      return first;
    }
    List<NameSet> members = new ArrayList<>(List.of(first));
    while (tokens.take("|")) {
      members.add(readName(unprefixed));
    }
    return new NameSet.Union(members);
  }

  private NameSet readName(String unprefixed) {
    if (tokens.take("(")) {
      NameSet names = readNames(unprefixed);
      tokens.expect(")");
      return names;
    }
    String word = tokens.take();
    NameSet.One name = nameOf(word, unprefixed);
    if (!name.local().equals("*")) {
      return name;
    }
    return new NameSet.Wildcard(
        word.equals("*") ? null : name.namespace(),
        tokens.take("-") ? readName(unprefixed) : NO_NAME);
  }

  /** Interned, as the names of a document are, so that equal ones are told at a glance. */
  private NameSet.One nameOf(String word, String unprefixed) {
    int colon = word.indexOf(':');
    String namespace = colon < 0 ? unprefixed : namespaces.get(word.substring(0, colon));
    if (namespace == null) {
      throw tokens.fault("a declared prefix");
    }
    return new NameSet.One(namespace.intern(), word.substring(colon + 1).intern());
  }
}
