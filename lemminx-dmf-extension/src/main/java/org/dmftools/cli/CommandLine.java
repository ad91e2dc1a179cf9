package org.dmftools.cli;

import java.util.List;
import org.dmftools.disk.FileKind;
import org.dmftools.xml.SourceFile;

/** The words after {@code dmf}, and how paths are read from them. */
record CommandLine(List<String> words, TypedPaths paths) {
  static CommandLine exactly(String... words) {
    return new CommandLine(List.of(words), TypedPaths.EXACT);
  }

  /** What was typed to start this process, as far as it can be known. */
  static CommandLine ofProcess(String[] arguments) {
    if (!FileKind.WINDOWS) {
      return exactly(arguments);
    }
    String line = System.getenv(WindowsArguments.VARIABLE);
    if (line != null) {
      return new CommandLine(WindowsArguments.split(line), TypedPaths.EXACT);
    }
    return new CommandLine(
        WindowsArguments.mended(List.of(arguments)),
        new TypedPaths(
            true, SourceFile.charsetNamed(System.getProperty("sun.jnu.encoding")).orElse(null)));
  }
}
