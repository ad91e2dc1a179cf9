package org.dmftools.catalog;

import com.google.common.base.Suppliers;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Where this process shows its messages. An editor has other commands than the command line, no
 * flags, and cuts a notification short, so {@code in-editor.json} words some messages anew for it.
 */
public enum Surface {
  COMMAND_LINE,
  EDITOR;

  private static final Supplier<Map<String, Translated>> IN_EDITOR =
      Suppliers.memoize(
          () ->
              DataFiles.BUNDLED.read("in-editor").members().stream()
                  .collect(Collectors.toUnmodifiableMap(DataNode::key, Translated::read)));

  /** A process is a language server or a command for all its life, whichever code speaks in it. */
  private static final AtomicReference<Surface> CURRENT = new AtomicReference<>(COMMAND_LINE);

  static Surface current() {
    return Objects.requireNonNull(CURRENT.get());
  }

  /** Has every message of this process worded for this surface. */
  public void enter() {
    CURRENT.set(this);
  }

  String template(String key, Language language) {
    Translated own = this == EDITOR ? IN_EDITOR.get().get(key) : null;
    return own == null ? Catalog.template(key, language) : own.in(language);
  }
}
