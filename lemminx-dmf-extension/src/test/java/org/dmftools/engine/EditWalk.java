package org.dmftools.engine;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.dmftools.analysis.Analysis;
import org.dmftools.check.Check;
import org.dmftools.check.Finding;
import org.dmftools.check.Notes;
import org.dmftools.edit.Edit;
import org.dmftools.testing.Slips;
import org.dmftools.xml.XmlElement;

/** Edits a main METS at random, and holds each check with a memory to one without. */
final class EditWalk {
  private static final List<String> KEYS =
      List.of(
          "x",
          "\n",
          " ",
          "<",
          "&",
          "\"",
          "1",
          "<!-- -->",
          "<mods:note>",
          "<mods:note>left</mods:note>");
  private static final Pattern FRESH_UUID =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private final Random random;
  private final List<Check> checks;
  private final UnaryOperator<Analysis> surround;
  private final CheckMemory memory = new CheckMemory();
  private final Map<String, String> differences = new TreeMap<>();
  private final Analysis start;
  private Analysis analysis;

  EditWalk(Analysis start, UnaryOperator<Analysis> surround, List<Check> checks, long seed) {
    this.start = start;
    this.surround = surround;
    this.checks = checks;
    analysis = start;
    random = new Random(seed);
  }

  CheckMemory memory() {
    return memory;
  }

  /** For each check that went wrong, or for the findings, the first edit after which it did. */
  Map<String, String> walk(int steps) {
    compare("no edit");
    for (int step = 0; step < steps; step++) {
      String text = analysis.document().text();
      boolean broken = analysis.document().tree().syntaxFault().isPresent();
      if (broken || random.nextInt(12) == 0) {
        analysis = analysis.withText(start.document().text());
        compare("undo");
      } else {
        List<Edit> edits = random.nextInt(4) == 0 ? keystroke() : slip();
        analysis = analysis.withText(Edit.apply(text, edits));
        int at = edits.get(0).span().start();
        compare(text.substring(Math.max(0, at - 60), at) + edits);
      }
    }
    return differences;
  }

  private List<Edit> keystroke() {
    XmlElement element = somewhere();
    int offset = random.nextBoolean() ? element.span().start() : element.contentSpan().start();
    return List.of(Edit.insert(offset, any(KEYS)));
  }

  private List<Edit> slip() {
    return any(Slips.on(analysis, somewhere(), random.nextLong())).edits();
  }

  /** Mostly inside a record, and there as often in a rare kind of element as in a common one. */
  private XmlElement somewhere() {
    List<XmlElement> tops = new ArrayList<>();
    analysis
        .document()
        .records()
        .forEach(record -> record.embedded().forEach(content -> tops.addAll(content.children())));
    if (tops.isEmpty() || random.nextInt(8) == 0) {
      tops.clear();
      tops.addAll(analysis.document().tree().root().children());
    }
    String name = any(tops.stream().map(XmlElement::qualifiedName).distinct().toList());
    List<XmlElement> all = new ArrayList<>();
    any(tops.stream().filter(top -> top.qualifiedName().equals(name)).toList()).walk(all::add);
    return any(all);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void compare(String edit) {
    Analysis now = surround.apply(analysis);
    Pass full =
        Dispatch.run(
            surround.apply(analysis.withText("").withText(analysis.document().text())),
            checks,
            null,
            () -> {});
    Pass kept = Dispatch.run(now, checks, memory.latest(), () -> {});
    full.runs()
        .forEach(
            (check, run) ->
                note(
                    check.getClass().getName(),
                    edit,
                    Notes.describe(run.notes(), full.analysis()),
                    Notes.describe(kept.runs().get(check).notes(), now)));
    if (differences.isEmpty()) {
      note(
          "findings",
          edit,
          describe(Engine.judge(full, checks, () -> {})),
          describe(Engine.judge(kept, checks, () -> {})));
    }
    memory.keep(kept);
  }

  private void note(String what, String edit, List<String> full, List<String> kept) {
    if (!full.equals(kept)) {
      differences.putIfAbsent(
          what, edit + "\n  full: " + only(full, kept) + "\n  kept: " + only(kept, full));
    }
  }

  private static String only(List<String> these, List<String> others) {
    return Iterables.getFirst(Iterables.filter(these, each -> !others.contains(each)), "");
  }

  private static List<String> describe(Verdict verdict) {
    List<String> all = new ArrayList<>(List.of(verdict.validator() + " " + verdict.muted()));
    for (Finding finding : verdict.findings()) {
      all.add(Notes.describe(finding));
      finding
          .fixes()
          .forEach(fix -> all.add(FRESH_UUID.matcher(fix.edits().get().toString()).replaceAll("")));
    }
    return all;
  }
}
