package org.dmftools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every relative link, anchor and picture in the Markdown files leads somewhere. */
class DocLinksTest {
  private static final Set<String> NOT_OURS = Set.of("target", "node_modules", "dist");
  private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^ *```.*?^ *```");
  private static final Pattern CODE_SPAN = Pattern.compile("`[^`\\n]*`");
  private static final Pattern LINK = Pattern.compile("]\\(([^)\\s]+)[^)]*\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");
  private static final Pattern HTML_ID = Pattern.compile(" id=\"([^\"]+)\"");

  private final Map<Path, Set<String>> anchors = new HashMap<>();

  @Test
  void noLinkOfTheProjectIsBroken() throws IOException {
    Path root = Path.of("..").toRealPath();
    assertThat(pagesUnder(root)).contains(root.resolve("docs/manual/README.md"));
    assertThat(brokenLinks(root)).isEmpty();
  }

  @Test
  void aMissingPagePictureOrAnchorIsFound(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("b.md"), "# `dmf.seal`, čísla\n## Twice\n## Twice\n");
    Files.writeString(
        folder.resolve("a.md"),
        """
        [good](b.md#dmfseal-čísla) [good](b.md#twice-1) [web](https://example.org/x) `[1](code)`
        [page](c.md) ![picture](c.png "Title") [anchor](b.md#thrice) [own](#comment) [case](B.md)
        ```sh
        # comment [1](code)
        ```
        """);
    assertThat(brokenLinks(folder.toRealPath()))
        .containsExactly(
            "a.md: c.md", "a.md: c.png", "a.md: b.md#thrice", "a.md: #comment", "a.md: B.md");
  }

  private List<String> brokenLinks(Path root) throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pagesUnder(root)) {
      for (String link : matches(LINK, CODE_SPAN.matcher(prose(page)).replaceAll(""))) {
        URI uri = URI.create(link);
        if (!uri.isAbsolute() && !resolves(page, uri)) {
          broken.add(root.relativize(page) + ": " + link);
        }
      }
    }
    return broken;
  }

  private boolean resolves(Path page, URI link) throws IOException {
    Path target = link.getPath().isEmpty() ? page : page.resolveSibling(link.getPath()).normalize();
    // Compared as text, since Windows also finds a name that is written in another case.
    return Files.exists(target)
        && target.toRealPath(LinkOption.NOFOLLOW_LINKS).toString().equals(target.toString())
        && (link.getFragment() == null || anchorsOf(target).contains(link.getFragment()));
  }

  private Set<String> anchorsOf(Path file) throws IOException {
    Set<String> found = anchors.get(file);
    if (found == null) {
      found =
          isMarkdown(file)
              ? headingAnchors(prose(file))
              : Set.copyOf(matches(HTML_ID, Files.readString(file)));
      anchors.put(file, found);
    }
    return found;
  }

  /** As GitHub and VS Code make them: a repeated heading gets a number. */
  private static Set<String> headingAnchors(String text) {
    Set<String> found = new HashSet<>();
    for (String heading : matches(HEADING, text)) {
      String slug =
          heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
      String anchor = slug;
      for (int repeat = 1; !found.add(anchor); repeat++) {
        anchor = slug + "-" + repeat;
      }
    }
    return found;
  }

  private static String prose(Path page) throws IOException {
    return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
  }

  private static List<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static boolean isMarkdown(Path file) {
    return file.toString().endsWith(".md");
  }

  private static List<Path> pagesUnder(Path root) throws IOException {
    List<Path> pages = new ArrayList<>();
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            String name = String.valueOf(folder.getFileName());
            return !folder.equals(root) && (name.startsWith(".") || NOT_OURS.contains(name))
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (isMarkdown(file)) {
              pages.add(file);
            }
            return FileVisitResult.CONTINUE;
          }
        });
    return pages;
  }
}
