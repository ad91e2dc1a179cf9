package org.dmftools.lsp.session;

import com.google.common.net.PercentEscaper;
import java.io.File;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.catalog.EditorText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PathText;
import org.dmftools.disk.NamesOnDisk;
import org.jspecify.annotations.Nullable;

/** Converts between the editor's document URIs and paths. */
public final class Uris {
  private static final Pattern FILE_URI = Pattern.compile("(?is)file:(?://([^/]*))?(/.*)");
  private static final Pattern DRIVE = Pattern.compile("(?s)/([A-Za-z])[:|](/.*)?");
  private static final Pattern STRAY_PERCENT = Pattern.compile("%(?![0-9A-Fa-f]{2})");
  private static final PercentEscaper ESCAPER = new PercentEscaper("/%-._", false);

  private Uris() {}

  public static String of(Path file) {
    return file.toAbsolutePath().normalize().toUri().toASCIIString();
  }

  /** The local file, spelt as on disk; null for an unsaved or remote document. */
  public static @Nullable Path toPath(String uri) {
    Path written = asWritten(uri);
    return written == null ? null : NamesOnDisk.of(written);
  }

  /** Whether a URI names a file. It asks the disk only where the names may be one. */
  static boolean names(String uri, Path file) {
    Path written = asWritten(uri);
    if (written == null || written.equals(file)) {
      return written != null;
    }
    String name = String.valueOf(written.getFileName());
    return (name.contains("~") || name.equalsIgnoreCase(String.valueOf(file.getFileName())))
        && NamesOnDisk.of(written).equals(file);
  }

  /** Why a URI that {@link #toPath} cannot convert names no file. */
  public static Message whyNoPath(String uri) {
    try {
      var unused = parse(uri);
      return EditorText.documentNotOnDisk(uri);
    } catch (IllegalArgumentException e) {
      return PathText.invalid(uri);
    }
  }

  private static @Nullable Path asWritten(String uri) {
    try {
      return parse(uri);
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  private static @Nullable Path parse(String uri) {
    if (File.separatorChar == '\\') {
      String path = windowsPath(uri);
      return path == null ? null : Path.of(NamesOnDisk.asWindowsReads(path)).normalize();
    }
    Matcher parts = FILE_URI.matcher(uri);
    // By way of a URI, the name's bytes survive a locale that lacks its letters.
    return parts.matches() && isLocal(parts.group(1))
        ? Path.of(URI.create("file://" + escaped(parts.group(2)))).normalize()
        : null;
  }

  static @Nullable String windowsPath(String uri) {
    Matcher parts = FILE_URI.matcher(uri.replace('\\', '/'));
    if (!parts.matches()) {
      return null;
    }
    String path = decoded(parts.group(2));
    if (!isLocal(parts.group(1))) {
      String host = decoded(parts.group(1));
      path = (DRIVE.matcher("/" + host).matches() ? "/" : "//") + host + path;
    }
    Matcher drive = DRIVE.matcher(path);
    if (drive.matches()) {
      path =
          drive.group(1).toUpperCase(Locale.ROOT)
              + ":"
              + Objects.requireNonNullElse(drive.group(2), "/");
    }
    return path.replaceFirst("^/{3,}", "//").replace('/', '\\');
  }

  private static boolean isLocal(@Nullable String host) {
    return host == null || host.isEmpty() || host.equalsIgnoreCase("localhost");
  }

  /** Some clients leave spaces, accents, brackets and per cent signs unescaped. */
  private static String escaped(String text) {
    return ESCAPER.escape(STRAY_PERCENT.matcher(text).replaceAll("%25"));
  }

  private static String decoded(String text) {
    return URLDecoder.decode(escaped(text), StandardCharsets.UTF_8);
  }
}
