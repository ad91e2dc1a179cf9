package org.dmftools.grammar;

import com.thaiopensource.datatype.xsd.DatatypeLibraryFactoryImpl;
import com.thaiopensource.relaxng.match.Matcher;
import com.thaiopensource.relaxng.parse.IllegalSchemaException;
import com.thaiopensource.relaxng.parse.compact.CompactParseable;
import com.thaiopensource.relaxng.pattern.Pattern;
import com.thaiopensource.relaxng.pattern.PatternMatcher;
import com.thaiopensource.relaxng.pattern.SchemaBuilderImpl;
import com.thaiopensource.relaxng.pattern.SchemaPatternBuilder;
import com.thaiopensource.relaxng.pattern.ValidatorPatternBuilder;
import com.thaiopensource.resolver.Identifier;
import com.thaiopensource.resolver.Input;
import com.thaiopensource.resolver.Resolver;
import com.thaiopensource.xml.sax.DraconianErrorHandler;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.NoSuchFileException;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.dmftools.catalog.DataFiles;
import org.dmftools.grammar.quick.QuickGrammar;
import org.xml.sax.ErrorHandler;
import org.xml.sax.SAXException;

/** Compiles each RELAX NG grammar once and lends out Jing matchers for it. */
public final class Grammars {
  private static final String SCHEME = "dmf:/";
  private static final Map<String, Compiled> COMPILED = new ConcurrentHashMap<>();

  /** A matcher remembers the derivatives it has computed and is not thread-safe, hence the pool. */
  private record Compiled(Pattern start, SchemaPatternBuilder patterns, Queue<Matcher> idle) {}

  private Grammars() {}

  /** Reads a grammar ahead of its use. Jing compiles it only for a record that is in doubt. */
  public static void prepare(String grammar) {
    var unused = QuickGrammar.named(grammar);
  }

  static <T> T withMatcher(String grammar, Function<Matcher, T> work) {
    Compiled compiled = compiled(grammar);
    Matcher pooled = compiled.idle().poll();
    Matcher matcher =
        pooled != null
            ? pooled
            : new PatternMatcher(
                compiled.start(), new ValidatorPatternBuilder(compiled.patterns()));
    try {
      return work.apply(matcher.start());
    } finally {
      compiled.idle().add(matcher);
    }
  }

  private static Compiled compiled(String grammar) {
    return COMPILED.computeIfAbsent(grammar, Grammars::compile);
  }

  private static Compiled compile(String grammar) {
    Input input = new Input();
    input.setUri(SCHEME + grammar + ".rnc");
    ErrorHandler errors = new DraconianErrorHandler();
    SchemaPatternBuilder patterns = new SchemaPatternBuilder();
    try {
      Pattern start =
          SchemaBuilderImpl.parse(
              new CompactParseable<>(input, new FromClasspath(), errors),
              errors,
              new DatatypeLibraryFactoryImpl(),
              patterns,
              false);
      return new Compiled(start, patterns, new ConcurrentLinkedQueue<>());
    } catch (IOException | SAXException | IllegalSchemaException e) {
      throw new IllegalStateException("Faulty grammar " + grammar, e);
    }
  }

  private static final class FromClasspath implements Resolver {
    @Override
    public void resolve(Identifier identifier, Input input) {
      input.setUri(
          URI.create(identifier.getBase()).resolve(identifier.getUriReference()).toString());
    }

    @Override
    public void open(Input input) throws IOException {
      InputStream in =
          DataFiles.BUNDLED.open("common/grammars/" + input.getUri().substring(SCHEME.length()));
      if (in == null) {
        throw new NoSuchFileException(input.getUri());
      }
      input.setByteStream(in);
    }
  }
}
