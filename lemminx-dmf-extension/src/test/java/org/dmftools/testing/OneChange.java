package org.dmftools.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.document.DmfDocument;
import org.dmftools.pack.Digests;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** One change to one node of a package, after which sizes and checksums are brought up to date. */
public record OneChange(String file, String path, String change) {
  private static final Pattern STEP = Pattern.compile("([^\\[]+)(?:\\[(\\d+)])?");

  /** The files that record others, each after those that it records. */
  private static final List<String> RECORDERS = List.of("amdsec/", "mets_", "md5_", "info_");

  public void applyTo(Pack pack) throws IOException {
    Map<String, String> before = new LinkedHashMap<>();
    String text = pack.read(file);
    before.put(file, text);
    pack.write(file, changed(text));
    Set<String> paths = pack.snapshot().keySet();
    for (String start : RECORDERS) {
      for (String recorder : paths.stream().filter(each -> each.startsWith(start)).toList()) {
        String old = pack.read(recorder);
        String updated = old;
        for (Map.Entry<String, String> stale : before.entrySet()) {
          updated = restamped(updated, stale.getValue(), pack.read(stale.getKey()));
        }
        if (!updated.equals(old)) {
          before.putIfAbsent(recorder, old);
          pack.write(recorder, updated);
        }
      }
    }
  }

  private String changed(String text) {
    XmlValue node = find(DmfDocument.parse(text, null).tree().root());
    Span span =
        change.equals("delete")
            ? node.span()
            : node instanceof XmlElement element ? element.contentSpan() : node.mark();
    return text.substring(0, span.start())
        + (change.equals("zzz") ? change : "")
        + text.substring(span.end());
  }

  private XmlValue find(XmlElement root) {
    XmlElement element = root;
    for (String step : Splitter.on('/').splitToStream(path).skip(2).toList()) {
      if (step.startsWith("@")) {
        return element.attribute(step.substring(1));
      }
      Matcher parts = STEP.matcher(step);
      assertThat(parts.matches()).as(step).isTrue();
      element =
          element.children().stream()
              .filter(child -> child.name().equals(parts.group(1)))
              .toList()
              .get(parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)) - 1);
    }
    return element;
  }

  /** METS states a file's size before its checksum, and PREMIS after it. */
  private static String restamped(String recorder, String old, String now) {
    byte[] bytes = now.getBytes(StandardCharsets.UTF_8);
    String stale = Digests.md5(old.getBytes(StandardCharsets.UTF_8));
    return recorder
        .replaceAll("SIZE=\"\\d+(?=\"[^<]*" + stale + ")", "SIZE=\"" + bytes.length)
        .replaceAll("(?s)(" + stale + "</.*?:size>)\\d+", "$1" + bytes.length)
        .replace(stale, Digests.md5(bytes));
  }
}
