package org.dmftools.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.dmftools.lsp.session.Uris;
import org.dmftools.testing.Editor;
import org.dmftools.testing.Scans;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An editor that knows nothing of the DMF makes two issues by answering questions. */
class NewIssueIT {
  @TempDir Path folder;

  @Test
  void anIssueIsAskedAboutAndTheNextFollowsIt() throws Exception {
    Scans scans = Scans.copyInto(folder);
    scans.knowWorkshop();
    Map<String, Object> order = new HashMap<>();
    Map.of("masters", "masters", "userCopies", "user-copies", "alto", "alto", "marc", "serial.txt")
        .forEach((key, name) -> order.put(key, Uris.of(scans.input().file(name))));
    order.putAll(Map.of("uri", Uris.of(scans.output()), "urnnbn", Scans.URN, "issue", ""));
    try (Editor editor = new Editor("{language: 'en'}", "{}")) {
      editor.awaitCommands();
      Supplier<JsonObject> call = () -> editor.execute("dmf.newBook", order).getAsJsonObject();
      assertThat(call.get().getAsJsonArray("questions").asList())
          .extracting(each -> each.getAsJsonObject().get("key").getAsString())
          .containsExactly("volume", "year", "issue", "date");
      assertThat(scans.made()).isEmpty();

      Map<String, String> answers =
          Map.of("volume", "5", "year", "1925", "issue", "1", "date", "01.1925");
      order.putAll(answers);
      JsonObject first = call.get();
      assertThat(first.get("validator").getAsString()).isEqualTo("passes");

      order.keySet().removeAll(answers.keySet());
      order.remove("marc");
      order.putAll(
          Map.of("after", first.get("folder").getAsString(), "urnnbn", "urn:nbn:cz:tst001-000010"));
      List<JsonElement> questions = call.get().getAsJsonArray("questions").asList();
      assertThat(questions).hasSize(2);
      assertThat(questions.get(0).getAsJsonObject().get("value").getAsString()).isEqualTo("2");
      assertThat(questions.get(1).getAsJsonObject().keySet())
          .containsExactlyInAnyOrder("key", "name", "hint");

      order.put("date", "02.1925");
      assertThat(call.get().get("errors").getAsInt()).isZero();
    }
  }
}
