package org.dmftools.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.jspecify.annotations.Nullable;

/** A command line that has been read: its command, and the values of its options and operands. */
final class Invocation {
  private final @Nullable Verb verb;
  private final Map<String, List<String>> values;
  private final TypedPaths paths;
  private final @Nullable Message fault;
  private final Map<String, Path> read = new HashMap<>();
  private @Nullable Language language;

  Invocation(
      @Nullable Verb verb,
      Map<String, List<String>> values,
      TypedPaths paths,
      @Nullable Message fault) {
    this.verb = verb;
    this.values = values;
    this.paths = paths;
    this.fault = fault;
  }

  @Nullable Verb verb() {
    return verb;
  }

  /** The first way in which it departs from the command's syntax. */
  @Nullable Message fault() {
    return fault;
  }

  boolean has(Option option) {
    return values.containsKey(option.name());
  }

  List<String> texts(Option option) {
    return values.getOrDefault(option.name(), List.of());
  }

  @Nullable String text(Option option) {
    return has(option) ? texts(option).get(0) : null;
  }

  @Nullable Integer integer(Option option) {
    return has(option) ? Integer.valueOf(texts(option).get(0)) : null;
  }

  <E extends Enum<E>> E choice(Option option, E otherwise) {
    String text = text(option);
    return text == null
        ? otherwise
        : Enum.valueOf(otherwise.getDeclaringClass(), text.toUpperCase(Locale.ROOT));
  }

  /**
   * The paths as they are spelt on disk.
   *
   * @throws RefusalException when a word can name no file
   */
  List<Path> paths(Option option) {
    List<Path> all = new ArrayList<>();
    for (String typed : texts(option)) {
      all.add(pathOf(typed));
    }
    return all;
  }

  @Nullable Path path(Option option) {
    return has(option) ? requiredPath(option) : null;
  }

  Path requiredPath(Option option) {
    return pathOf(texts(option).get(0));
  }

  /** The files and folders that its operands name. */
  List<Path> operandPaths() {
    List<Path> all = new ArrayList<>();
    for (Option operand : verb == null ? List.<Option>of() : verb.syntax().operands()) {
      if (operand.kind().isPath()) {
        all.addAll(paths(operand));
      }
    }
    return all;
  }

  /** That of the flag, else of the settings for what it works on. It never fails. */
  Language language() {
    if (language == null) {
      language = has(Syntax.LANGUAGE) ? choice(Syntax.LANGUAGE, Language.CS) : languageOfSettings();
    }
    return language;
  }

  private Language languageOfSettings() {
    try {
      return SettingOptions.lookupOfFiles(this).languageFor(subject());
    } catch (RefusalException | InvalidPathException e) {
      return Language.CS;
    }
  }

  /** What is made takes the settings of the place where it will lie. */
  private Path subject() {
    try {
      if ((verb == Verb.NEW || verb == Verb.IMPORT) && has(Redirection.OUTPUT)) {
        return requiredPath(Redirection.OUTPUT);
      }
      List<Path> named = operandPaths();
      return named.isEmpty() ? Path.of("") : named.get(0);
    } catch (RefusalException e) {
      return Path.of("");
    }
  }

  private Path pathOf(String typed) {
    Path path = read.get(typed);
    if (path == null) {
      path = paths.read(typed);
      read.put(typed, path);
    }
    return path;
  }
}
