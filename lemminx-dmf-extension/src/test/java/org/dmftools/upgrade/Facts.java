package org.dmftools.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.Families;
import org.dmftools.standard.Level;
import org.dmftools.xml.XmlElement;

/** An upgrade neither drops nor invents a text of a record. */
final class Facts {
  /** The words that the standard itself supplies. */
  private static final Set<String> FIXED_WORDS =
      Set.of("publisher", "manufacturer", "distributor", "producer", "rda", "page");

  private Facts() {}

  static void assertKept(DmfDocument before, DmfDocument after) {
    for (Level level : Families.primary().levels().all()) {
      List<ModsRecord> old = at(level, before);
      List<ModsRecord> now = at(level, after);
      if (!level.isPage() || !old.isEmpty()) {
        assertThat(now).hasSameSizeAs(old);
      }
      for (int i = 0; i < old.size(); i++) {
        List<String> added = texts(now.get(i).mods());
        for (String text : texts(old.get(i).mods())) {
          assertThat(added.remove(text)).as("MODS keeps %s", text).isTrue();
        }
        assertThat(added).isSubsetOf(FIXED_WORDS);
        assertThat(texts(now.get(i).dc())).containsAll(withoutModels(texts(old.get(i).dc())));
      }
    }
  }

  private static List<String> withoutModels(List<String> texts) {
    return texts.stream().filter(text -> !text.startsWith("model:")).toList();
  }

  private static List<ModsRecord> at(Level level, DmfDocument document) {
    return document.records().stream().filter(record -> record.level() == level).toList();
  }

  private static List<String> texts(XmlElement record) {
    List<String> texts = new ArrayList<>();
    if (record != null) {
      record.walk(element -> texts.add(element.value()));
    }
    texts.removeIf(String::isEmpty);
    return texts;
  }
}
