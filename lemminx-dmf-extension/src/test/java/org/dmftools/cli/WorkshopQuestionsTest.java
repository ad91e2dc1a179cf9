package org.dmftools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.dmftools.catalog.Language;
import org.dmftools.settings.Settings;
import org.dmftools.settings.SettingsLookup;
import org.dmftools.workshop.Workshop;
import org.dmftools.workshop.WorkshopField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkshopQuestionsTest {
  @TempDir Path folder;
  private final StringWriter shown = new StringWriter();
  private final SettingsLookup lookup = new SettingsLookup(Settings.DEFAULTS, new JsonObject());

  private Workshop ask(String... typed) {
    Deque<String> lines = new ArrayDeque<>(List.of(typed));
    PrintWriter out = new PrintWriter(shown);
    Workshop given = lookup.forPath(folder).workshop().with(WorkshopField.CREATOR, "XXX001");
    Workshop answered =
        new WorkshopQuestions(
                new Terminal(out, out, UTF_8, () -> Optional.ofNullable(lines.poll())),
                Language.EN,
                lookup)
            .ask(folder, given, Workshop.UNKNOWN.lacking());
    assertThat(lines).isEmpty();
    return answered;
  }

  @Test
  void asksOnceAndAgainOnlyForWhatWasSkipped() {
    Workshop first = ask("XXX002", "Přístroje", "L 100", "", "many", "600", "1", "Snímač 1.0");

    assertThat(shown.toString()).contains("cannot be \"many\"");
    assertThat(first.lacking()).containsExactly(WorkshopField.SCANNER_SERIAL_NUMBER);
    assertThat(first.get(WorkshopField.SCANNER_SENSOR)).isEqualTo("ColorTriLinear");
    assertThat(lookup.forPath(folder).workshop()).isEqualTo(first);
    assertThat(ask("TST1").lacking()).isEmpty();
    shown.getBuffer().setLength(0);
    assertThat(ask().lacking()).isEmpty();
    assertThat(shown.toString()).isEmpty();
  }
}
