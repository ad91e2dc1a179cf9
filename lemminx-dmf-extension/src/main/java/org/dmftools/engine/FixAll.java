package org.dmftools.engine;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.FixText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.XmlSyntaxText;
import org.dmftools.check.Finding;
import org.dmftools.document.DmfDocument;
import org.dmftools.edit.Edit;
import org.dmftools.edit.EditSequence;

/**
 * The result of applying every safe fix, in rounds, since one fix may uncover or wait for another.
 *
 * @param edits to the original text
 * @param fixed how many findings of each rule were mended
 * @param remaining the findings in the new text
 */
public record FixAll(
    String text, List<Edit> edits, Map<String, Integer> fixed, List<Finding> remaining) {
  private static final int MOST_ROUNDS = 25;

  /**
   * Fixes the findings that {@code wanted} picks.
   *
   * @throws RefusalException when the text is not well-formed, since no fix is certain then
   */
  public static FixAll of(Analysis original, Predicate<Finding> wanted, Runnable checkCancelled) {
    List<Finding> findings = Engine.check(original, checkCancelled);
    requireReadable(original, findings);
    EditSequence sequence = EditSequence.startingFrom(original.document().text());
    Map<String, Integer> fixed = new TreeMap<>();
    for (int count = 0; count < MOST_ROUNDS; count++) {
      FixRound round = new FixRound(findings.stream().filter(wanted).toList());
      EditSequence next = sequence.then(round.edits());
      if (next.text().equals(sequence.text())) {
        break;
      }
      Analysis analysis = original.withText(next.text());
      if (analysis.document().tree().syntaxFault().isPresent()) {
        throw new RefusalException(FixText.refusalWouldBreak());
      }
      round.fixed().forEach(finding -> fixed.merge(finding.code(), 1, Integer::sum));
      sequence = next;
      findings = Engine.check(analysis, checkCancelled);
    }
    return new FixAll(sequence.text(), sequence.edits(), fixed, findings);
  }

  public int count() {
    return fixed.values().stream().mapToInt(Integer::intValue).sum();
  }

  private static void requireReadable(Analysis analysis, List<Finding> findings) {
    DmfDocument document = analysis.document();
    if (document.kind().isJudged()
        && (document.source().undecodable() >= 0 || document.tree().syntaxFault().isPresent())) {
      throw findings.stream()
          .filter(finding -> finding.rule().group().equals(XmlSyntaxText.rule().group()))
          .findFirst()
          .map(
              finding ->
                  new RefusalException(
                      FixText.refusalMalformedAt(
                          document.tree().lines().line(finding.span().start()) + 1,
                          finding.message())))
          .orElseGet(() -> new RefusalException(FixText.refusalMalformed()));
    }
  }
}
