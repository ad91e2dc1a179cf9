package org.dmftools.rule.house;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Facts;
import org.dmftools.document.DmfDocument;
import org.dmftools.house.HouseRules;
import org.dmftools.house.Outcome;
import org.dmftools.settings.HouseRuleFile;
import org.dmftools.settings.Settings;
import org.dmftools.xml.XmlElement;

/** What came of running each file of house rules on a document. None runs without trust. */
record HouseRuns(List<Result> results) {
  record Result(String fileName, Outcome outcome) {}

  static HouseRuns of(CheckContext context) {
    return context.facts().get(HouseRuns.class, HouseRuns::run);
  }

  private static HouseRuns run(Facts facts) {
    DmfDocument document = facts.analysis().document();
    Settings settings = facts.analysis().settings();
    XmlElement root = document.tree().root();
    if (root == null || !settings.trusted()) {
      return new HouseRuns(List.of());
    }
    Path path = document.path();
    List<Result> results = new ArrayList<>();
    for (HouseRuleFile file : settings.houseRules()) {
      facts.checkCancelled();
      Outcome outcome =
          HouseRules.shared()
              .run(
                  file,
                  root.span().of(document.text()),
                  (path == null ? file.workspace() : path).toUri().toString());
      results.add(new Result(String.valueOf(file.file().getFileName()), outcome));
    }
    return new HouseRuns(List.copyOf(results));
  }
}
