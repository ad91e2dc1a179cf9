package org.dmftools.testing;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.cli.Main;

/** Loads the program afresh, so that it reads the rule data again. */
public class ReloadedProgram extends URLClassLoader {
  /** Files in the folders take the place of the program's own. */
  public ReloadedProgram(Path... ahead) throws MalformedURLException {
    super(classPath(ahead), ClassLoader.getPlatformClassLoader());
  }

  public Cli run(Object... arguments) throws ReflectiveOperationException {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Method run =
        loadClass(Main.class.getName())
            .getMethod("run", PrintWriter.class, PrintWriter.class, String[].class);
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    Object exitCode = run.invoke(null, new PrintWriter(out), new PrintWriter(err), words);
    return new Cli((Integer) exitCode, out.toString(), err.toString());
  }

  private static URL[] classPath(Path... ahead) throws MalformedURLException {
    List<Path> entries = new ArrayList<>(List.of(ahead));
    Splitter.on(File.pathSeparator)
        .split(System.getProperty("java.class.path"))
        .forEach(entry -> entries.add(Path.of(entry)));
    List<URL> urls = new ArrayList<>();
    for (Path entry : entries) {
      urls.add(entry.toUri().toURL());
    }
    return urls.toArray(URL[]::new);
  }
}
