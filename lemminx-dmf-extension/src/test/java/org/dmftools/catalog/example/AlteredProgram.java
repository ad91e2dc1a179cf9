package org.dmftools.catalog.example;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.dmftools.testing.ReloadedProgram;
import org.jspecify.annotations.Nullable;

/** The program loaded afresh, with the classes and tables that one side of an example shows. */
final class AlteredProgram extends ReloadedProgram {
  private final List<ExamplePassage> passages;
  private final ExampleSide side;

  AlteredProgram(List<ExamplePassage> passages, ExampleSide side) throws MalformedURLException {

    this.passages = passages;
    this.side = side;
  }

  static boolean isAlteredBy(ExamplePassage passage) {
    return passage.place() == ExamplePlace.PROGRAM || passage.place() == ExamplePlace.RULE_TABLE;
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
}
