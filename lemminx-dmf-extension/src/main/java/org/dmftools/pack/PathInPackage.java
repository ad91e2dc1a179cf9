package org.dmftools.pack;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.xml.XmlText;
import org.jspecify.annotations.Nullable;

/**
 * Reads the paths that package files write. The result is only ever looked up in a {@link Listing},
 * never handed to the file system, so no written path can lead a read anywhere.
 */
public final class PathInPackage {
  private static final Pattern SCHEME_DRIVE_OR_HOST =
      Pattern.compile("//|/?[A-Za-z][A-Za-z0-9+.-]*:");

  private static final Pattern DETOUR = Pattern.compile("^\\.?//|^\\.\\./|/\\.\\.?(/|$)");

  private static final Pattern NUMBER = Pattern.compile("_0*(\\d+)\\.\\w+$");

  private PathInPackage() {}

  /** The number that a file's name ends in, without padding; empty if there is none. */
  public static String numberIn(String path) {
    Matcher number = NUMBER.matcher(path);
    return number.find() ? number.group(1) : "";
  }

  /** The path from the package's folder, as in {@code alto/a.xml}; null if it leads elsewhere. */
  public static @Nullable String parse(String written) {
    String path = XmlText.composed(written.strip().replace('\\', '/'));
    if ((path.indexOf(':') >= 0 || path.startsWith("//"))
        && SCHEME_DRIVE_OR_HOST.matcher(path).lookingAt()) {
      return null;
    }
    String bare = path.substring(path.startsWith("./") ? 2 : path.startsWith("/") ? 1 : 0);
    // Nearly every path has no empty step and none that starts with a dot.
    if (!bare.startsWith(".")
        && !bare.startsWith("/")
        && !bare.endsWith("/")
        && !bare.contains("/.")
        && !bare.contains("//")) {
      return bare;
    }
    Deque<String> steps = new ArrayDeque<>();
    for (String step : path.split("/", -1)) {
      if (step.equals("..")) {
        if (steps.pollLast() == null) {
          return null;
        }
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }

  /** Whether a path goes straight to its file: after a leading / or ./ it has no dot for a step. */
  public static boolean isDirect(String written) {
    return !DETOUR.matcher(written.replace('\\', '/')).find();
  }

  /** The form under which paths that differ only in case are one. */
  public static String fold(String path) {
    return path.toLowerCase(Locale.ROOT);
  }

  /** The name of a file, with its letters composed as in a parsed path. */
  public static String nameOf(Path file) {
    return XmlText.composed(String.valueOf(file.getFileName()));
  }

  /** The name of a file on disk, folded. */
  public static String foldedName(Path file) {
    return fold(String.valueOf(file.getFileName()));
  }

  /** The folder of a parsed path; empty in the package's own folder. */
  public static String folderOf(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }

  public static String nameOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** A parsed path, written with the same start and separator as {@code model}. */
  public static String writtenLike(String model, String path) {
    boolean backslash = model.indexOf('\\') >= 0 && model.indexOf('/') < 0;
    String slashed = model.replace('\\', '/');
    String start = slashed.startsWith("./") ? "./" : slashed.startsWith("/") ? "/" : "";
    return backslash ? (start + path).replace('/', '\\') : start + path;
  }

  /**
   * A parsed path as the item list and the MD5 file want it, with the separator of {@code model}.
   */
  public static String rootedLike(String model, String path) {
    return writtenLike(model.indexOf('\\') >= 0 ? "\\" : "/", path);
  }
}
