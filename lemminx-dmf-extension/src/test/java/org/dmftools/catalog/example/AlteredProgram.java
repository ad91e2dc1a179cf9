package org.dmftools.catalog.example;

import java.net.MalformedURLException;
import java.util.List;
import org.dmftools.testing.ReloadedProgram;

/** The program loaded afresh, with the classes that one side of an example shows. */
final class AlteredProgram extends ReloadedProgram {
  private final List<ExamplePassage> passages;
  private final ExampleSide side;

  AlteredProgram(List<ExamplePassage> passages, ExampleSide side) throws MalformedURLException {

    this.passages = passages;
    this.side = side;
  }

  static boolean isAlteredBy(ExamplePassage passage) {
    return passage.place() == ExamplePlace.PROGRAM;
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

  private List<ExamplePassage> at(ExamplePlace place) {
    return passages.stream().filter(passage -> passage.place() == place).toList();
  }
}
