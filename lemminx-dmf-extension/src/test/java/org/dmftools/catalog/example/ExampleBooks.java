package org.dmftools.catalog.example;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Rule;
import org.dmftools.pack.PackageRoot;
import org.dmftools.store.Documents;
import org.dmftools.store.PackageReader;
import org.dmftools.store.Packages;
import org.dmftools.testing.Doc;

/** The main METS files of the rules' examples, as an editor opens them. */
public final class ExampleBooks {
  private ExampleBooks() {}

  /** {@code pack} is null for a file that lies in no package. */
  public record Opened(Analysis analysis, PackageReader pack) {
    public Analysis surround(Analysis version) {
      return pack == null ? version : pack.surround(version, () -> {});
    }
  }

  /** Empty if the example has no well-formed main METS. */
  public static Optional<Opened> faulty(Rule rule, Path folder) {
    try {
      Path target =
          new ExampleFiles(RuleExample.of(rule), ExampleSide.FAULTY)
              .writeTo(Files.createDirectories(folder));
      PackageRoot root =
          Files.isDirectory(target) ? Packages.ON_DISK.at(target).orElse(null) : null;
      Path file = root == null || root.mets() == null ? target : target.resolve(root.mets());
      if (!Files.isRegularFile(file)) {
        return Optional.empty();
      }
      Analysis analysis =
          Documents.analyse(
              file, Doc.of("").withSettings("{ruleSets: [cpk], severity: hint}").settings());
      return analysis.document().mainMets() == null
              || analysis.document().tree().syntaxFault().isPresent()
          ? Optional.empty()
          : Optional.of(new Opened(analysis, root == null ? null : Packages.ON_DISK.live(root)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
