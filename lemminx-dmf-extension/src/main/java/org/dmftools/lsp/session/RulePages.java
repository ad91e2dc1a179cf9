package org.dmftools.lsp.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Product;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.Rule;
import org.dmftools.disk.AtomicFile;
import org.dmftools.lsp.host.WorkingFolder;
import org.dmftools.report.ReferencePage;

/**
 * The rule reference as files in LemMinX's working folder, so that an editor can open it offline.
 * Each rule has a page of its own, because editors drop the fragment of a link to a file.
 */
public final class RulePages {
  /** An editor's client can tell these files by their ending, and show them as pages. */
  private static final String ENDING = ".dmf-rule.html";

  private static final Logger LOG = Logger.getLogger(RulePages.class.getName());

  /** A file that this process has not written may come from another build. */
  private static final Set<Path> WRITTEN = new HashSet<>();

  private static final AtomicBoolean WARNED = new AtomicBoolean();

  private RulePages() {}

  /** The address of the page of every rule. */
  public static String ofAllRules(Language language) throws IOException {
    return provide("rules", language, () -> ReferencePage.ofAllRules(language));
  }

  /** The address of a rule's page. Empty when it cannot be written, which must cost no finding. */
  static Optional<String> of(Rule rule, Language language) {
    try {
      return Optional.of(provide(rule.code(), language, () -> ReferencePage.of(rule, language)));
    } catch (IOException | UncheckedIOException | InvalidPathException | RefusalException e) {
      if (!WARNED.getAndSet(true)) {
        LOG.warning("The pages of the rules cannot be written, so findings have no links: " + e);
      }
      return Optional.empty();
    }
  }

  private static synchronized String provide(String name, Language language, Supplier<String> page)
      throws IOException {
    Path folder = WorkingFolder.resolve(Path.of("dmf", Product.version(), language.id()));
    Path file = folder.resolve(name + ENDING);
    if (!WRITTEN.contains(file) || !Files.exists(file)) {
      Files.createDirectories(folder);
      byte[] bytes = page.get().getBytes(StandardCharsets.UTF_8);
      if (!Files.exists(file) || !Arrays.equals(bytes, Files.readAllBytes(file))) {
        AtomicFile.write(file, bytes, () -> true);
      }
      WRITTEN.add(file);
    }
    return Uris.of(file);
  }
}
