package org.dmftools.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.catalog.DataFiles;

/** The rule data with one slip in it. */
public final class SpoiltData {
  private SpoiltData() {}

  /** Replaces the first occurrence of a text in one JSON file. */
  public static DataFiles with(String path, String right, String wrong) {
    return name -> {
      InputStream bundled = DataFiles.BUNDLED.open(name);
      if (bundled == null || !name.equals(path + ".json")) {
        return bundled;
      }
      try (bundled) {
        String text = new String(bundled.readAllBytes(), StandardCharsets.UTF_8);
        assertThat(text).contains(right);
        String spoilt = text.replaceFirst(Pattern.quote(right), Matcher.quoteReplacement(wrong));
        return new ByteArrayInputStream(spoilt.getBytes(StandardCharsets.UTF_8));
      }
    };
  }
}
