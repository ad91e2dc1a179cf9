package org.dmftools.catalog.example;

import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.cli.Main;
import org.dmftools.testing.Cli;
import org.jspecify.annotations.Nullable;

/** The program loaded afresh, with the classes and tables that one side of an example shows. */
final class AlteredProgram extends URLClassLoader {
  private final List<ExamplePassage> passages;
  private final ExampleSide side;

  AlteredProgram(List<ExamplePassage> passages, ExampleSide side) throws MalformedURLException {
    super(classPath(), ClassLoader.getPlatformClassLoader());
    this.passages = passages;
    this.side = side;
  }

  static boolean isAlteredBy(ExamplePassage passage) {
    return passage.place() == ExamplePlace.PROGRAM || passage.place() == ExamplePlace.RULE_TABLE;
  }

  Cli run(Object... arguments) throws ReflectiveOperationException {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Method run =
        loadClass(Main.class.getName())
            .getMethod("run", PrintWriter.class, PrintWriter.class, String[].class);
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    Object exitCode = run.invoke(null, new PrintWriter(out), new PrintWriter(err), words);
    return new Cli((Integer) exitCode, out.toString(), err.toString());
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (at(ExamplePlace.PROGRAM).stream()
        .flatMap(passage -> passage.lines().stream())
        .anyMatch(
            folder -> !folder.isOn(side) && name.replace('.', '/').startsWith(folder.text()))) {
      throw new ClassNotFoundException(name);
    }
    return super.findClass(name);
  }

  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    InputStream in = super.getResourceAsStream(name);
    if (in == null || !name.contains("/tables/")) {
      return in;
    }
    try (in) {
      String table = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      for (ExamplePassage passage : at(ExamplePlace.RULE_TABLE)) {
        table = PassageMatch.write(passage, side, table).orElse(table);
      }
      return new ByteArrayInputStream(table.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<ExamplePassage> at(ExamplePlace place) {
    return passages.stream().filter(passage -> passage.place() == place).toList();
  }

  private static URL[] classPath() throws MalformedURLException {
    List<URL> entries = new ArrayList<>();
    for (String entry :
        Splitter.on(File.pathSeparator).split(System.getProperty("java.class.path"))) {
      entries.add(Path.of(entry).toUri().toURL());
    }
    return entries.toArray(URL[]::new);
  }
}
