package org.dmftools.serial;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Language;
import org.dmftools.check.Finding;
import org.dmftools.document.DmfDocument;
import org.dmftools.engine.Engine;
import org.dmftools.pack.Delivery;
import org.dmftools.settings.Settings;

/** Invented issues as loose main METS files, with little more than what a delivery compares. */
final class IssueRun {
  static final String TITLE_UUID = uuid("title");

  private static final String METS =
      """
      <mets xmlns="http://www.loc.gov/METS/" TYPE="Periodical">%s</mets>""";
  private static final String SECTION =
      """
      <dmdSec ID="MODSMD_%1$s_0001"><mdWrap MDTYPE="MODS"><xmlData>
      <mods xmlns="http://www.loc.gov/mods/v3" ID="MODS_%1$s_0001" version="3.6">%2$s
      <identifier type="uuid">%3$s</identifier></mods></xmlData></mdWrap></dmdSec>
      """;

  final List<String> files = new ArrayList<>();
  private String title = "<titleInfo><title>Vzorovský včelař</title></titleInfo>";
  private String titleUuid = TITLE_UUID;
  private String volume = "";
  private String volumeUuid = "";

  IssueRun() {
    volume("5", "1925", "");
  }

  static String uuid(String seed) {
    return UUID.nameUUIDFromBytes(seed.getBytes(UTF_8)).toString();
  }

  @CanIgnoreReturnValue
  IssueRun title(String name, String more) {
    title = "<titleInfo><title>" + name + "</title></titleInfo>" + more;
    titleUuid = uuid(name + more);
    return volume("5", "1925", "");
  }

  @CanIgnoreReturnValue
  IssueRun volume(String number, String year, String more) {
    volume = designation(number, year) + "<genre>volume</genre>" + more;
    volumeUuid = uuid(titleUuid + number + year);
    return this;
  }

  /**
   * Each is "number@date", then perhaps "@type" and "@note". A date that ends in a dot is in 1925.
   */
  @CanIgnoreReturnValue
  IssueRun issues(String all) {
    for (String issue : Splitter.on(';').trimResults().split(all)) {
      List<String> parts = Splitter.on('@').splitToList(issue + "@@@");
      String own =
          designation(parts.get(0), parts.get(1).replaceFirst("\\.$", ".1925"))
              + "<genre type=\"%s\">issue</genre><note>%s</note>"
                  .formatted(parts.get(2).isEmpty() ? "normal" : parts.get(2), parts.get(3));
      files.add(
          METS.formatted(
              SECTION.formatted("TITLE", title + "<genre>title</genre>", titleUuid)
                  + SECTION.formatted("VOLUME", volume, volumeUuid)
                  + SECTION.formatted("ISSUE", own, uuid("issue" + files.size()))));
    }
    return this;
  }

  private static String designation(String number, String date) {
    return "<titleInfo><partNumber>%s</partNumber></titleInfo><originInfo><dateIssued>%s</dateIssued></originInfo>"
        .formatted(number, date);
  }

  /** Changes the file with that number, from 1. */
  @CanIgnoreReturnValue
  IssueRun change(int file, String old, String replacement) {
    assertThat(files.get(file - 1)).contains(old);
    files.set(file - 1, files.get(file - 1).replace(old, replacement));
    return this;
  }

  String volumeUuid() {
    return volumeUuid;
  }

  /** Each finding of the rules on serials, as the file's number and the code's last part. */
  List<String> findings() {
    return said().stream().map(line -> line.substring(0, line.indexOf(':'))).toList();
  }

  /** The same with the English message. */
  List<String> said() {
    Map<Path, Analysis> analyses = new LinkedHashMap<>();
    for (String text : files) {
      Path file = Path.of("%04d.xml".formatted(analyses.size() + 1));
      analyses.put(file, new Analysis(DmfDocument.parse(text, file), Settings.DEFAULTS));
    }
    Delivery delivery =
        new Delivery(
            Map.of(),
            Map.of(),
            new Serials(
                analyses.entrySet().stream()
                    .map(
                        each ->
                            Issue.of(
                                    each.getKey(),
                                    each.getValue().document(),
                                    each.getValue().standard())
                                .orElseThrow())
                    .toList()));
    List<String> said = new ArrayList<>();
    int number = 0;
    for (Map.Entry<Path, Analysis> each : analyses.entrySet()) {
      number++;
      Analysis analysis = each.getValue();
      boolean misdated =
          Issue.of(each.getKey(), analysis.document(), analysis.standard())
              .orElseThrow()
              .misdated();
      for (Finding finding :
          Iterables.concat(
              misdated ? Engine.check(analysis) : List.<Finding>of(),
              Engine.check(analysis.asPartOf(delivery)))) {
        if (finding.code().matches("(serial|internal)\\..*")) {
          said.add(
              number
                  + " "
                  + finding.code().replace("serial.", "")
                  + ": "
                  + finding.message().in(Language.EN));
        }
      }
    }
    return said;
  }
}
