package org.dmftools.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.dmftools.assembly.UrnNbnChange;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.RefusalException;
import org.dmftools.pack.PackageRoot;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "set-urnnbn",
    description = "Give a package its URN:NBN, rename it and its files, and seal it.")
final class SetUrnNbnCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private final SettingOptions options = new SettingOptions();

  @Parameters(index = "0", paramLabel = "PACKAGE", description = "The package's folder.")
  private @Nullable Path folder;

  @Parameters(index = "1", paramLabel = "URN", description = "Such as urn:nbn:cz:nk-00027x.")
  private String urnNbn = "";

  SetUrnNbnCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Path path = Objects.requireNonNull(folder);
    Language language = options.language(path);
    try {

      PackageRoot root = NamedPackage.at(path);
      UrnNbnChange change =
          Interruption.during(
              terminal,
              language,
              progress ->
                  UrnNbnChange.make(
                      root,
                      urnNbn,
                      options.lookup(),
                      locked -> terminal.lock(locked, language),
                      progress));
      terminal.out().println(change.summary().in(language));
      return ExitCode.CLEAN;
    } catch (RefusalException e) {
      terminal.complain(e.reason(), language);
      return ExitCode.COULD_NOT_CHECK;
    }
  }
}
