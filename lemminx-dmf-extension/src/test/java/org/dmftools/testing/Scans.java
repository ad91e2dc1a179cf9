package org.dmftools.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A copy of the sample scans, from which {@code dmf new} makes a book. */
public record Scans(Pack input, Path output) {
  public static final String NAME = "tst001-000009";
  public static final String URN = "urn:nbn:cz:" + NAME;
  public static final String METS = "mets_" + NAME + ".xml";
  public static final String AMD = "amdsec/amd_mets_" + NAME + "_0003.xml";

  public static Scans copyInto(Path parent) throws IOException {
    return new Scans(
        Pack.copy(Samples.WORKSPACE.resolve("new-book"), parent.resolve("příliš žluťoučký")),
        parent.resolve("hotové knihy"));
  }

  /** Puts the workshop's details where the settings lookup finds them. */
  public void knowWorkshop() throws IOException {
    Files.copy(input.file("workshop.json"), Files.createDirectories(output).resolve(".dmf.json"));
  }

  /** Runs the command with the images and both agents. */
  public Cli bare(Object... more) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "new",
                    "--lang",
                    "en",
                    "--masters",
                    input.file("masters"),
                    "--user-copies",
                    input.file("user-copies"),
                    "--creator",
                    "XXX001",
                    "--archivist",
                    "XXX001",
                    "--output",
                    output),
                Stream.of(more))
            .toArray());
  }

  /** The same with ALTO and the record. */
  public Cli run(Object... more) {
    return bare(
        Stream.concat(
                Stream.of("--alto", input.file("alto"), "--marc", input.file("marc.xml")),
                Stream.of(more))
            .toArray());
  }

  /** A package with a URN:NBN, which must get written. */
  public Pack make(Object... more) {
    Cli run = run(Stream.concat(Stream.of("--urnnbn", URN), Stream.of(more)).toArray());
    assertThat(run.err()).isEmpty();
    return new Pack(output.resolve(NAME));
  }

  /** What lies in the output folder, hidden or not, but for the settings. */
  public List<String> made() throws IOException {
    try (Stream<Path> entries = Files.list(Files.createDirectories(output))) {
      return entries
          .map(entry -> entry.getFileName().toString())
          .filter(name -> !name.equals(".dmf.json"))
          .sorted()
          .toList();
    }
  }

  public Pack onlyPackage() throws IOException {
    assertThat(made()).hasSize(1);
    return new Pack(output.resolve(made().get(0)));
  }
}
