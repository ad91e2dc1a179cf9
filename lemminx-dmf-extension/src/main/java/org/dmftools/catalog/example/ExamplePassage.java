package org.dmftools.catalog.example;

import java.util.List;

/** The lines of an example that stand in one file, both sides together as in a diff. */
public record ExamplePassage(ExamplePlace place, List<ExampleLine> lines) {
  public List<ExampleLine> linesOn(ExampleSide side) {
    return lines.stream().filter(line -> line.isOn(side)).toList();
  }
}
