package org.dmftools.rule.element;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.Card;
import org.dmftools.assist.Duty;
import org.dmftools.assist.hover.Explanation;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.document.RowMatching;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.Skeletons;
import org.dmftools.standard.AllTables;
import org.dmftools.standard.Families;
import org.dmftools.standard.Obligation;
import org.dmftools.standard.Row;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Samples;
import org.dmftools.xml.XmlTree;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Hover names the obligation that the check enforces. */
class ShownObligationTest {
  private static final String NAMESPACE = "urn:example";
  private static final Analysis ANY = Samples.book().analysis();

  static List<String> versions() {
    return Families.primary().versions();
  }

  @ParameterizedTest
  @MethodSource("versions")
  void forEveryRowOfEveryTable(String version) throws IOException {
    Set<Row> seen = new HashSet<>();
    List<String> wrong = new ArrayList<>();
    AllTables.load(Families.primary().at(version))
        .forEach(table -> visit(table.root(), table.name(), seen, wrong));
    assertThat(seen).hasSizeGreaterThan(500);
    assertThat(wrong).isEmpty();
  }

  private static void visit(Row parent, String path, Set<Row> seen, List<String> wrong) {
    if (!seen.add(parent)) {
      return;
    }
    String bare = "<parent xmlns='" + NAMESPACE + "'><other/></parent>";
    for (Row row : parent.children()) {
      if (row.use() == Obligation.X) {
        continue;
      }
      String filled =
          Edit.apply(
              bare,
              List.of(
                  Edits.append(XmlTree.parse(bare).root(), List.of(Skeletons.of(row, NAMESPACE)))));
      Row matched =
          RowMatching.rowOf(Iterables.getLast(XmlTree.parse(filled).root().children()), parent);
      Duty shown = Duty.of(matched, parent);
      List<Obligation> spared = lacking(bare, parent);
      lacking(filled, parent).forEach(spared::remove);
      Obligation enforced = spared.isEmpty() ? Obligation.O : Collections.min(spared);
      if (enforced != (shown.situational() ? Obligation.O : shown.use())) {
        wrong.add(path + "/" + row.step() + ": shown " + shown + ", enforced " + enforced);
      }
      visit(row, path + "/" + row.step(), seen, wrong);
    }
  }

  /** The obligation of each thing that the check misses in the element. */
  private static List<Obligation> lacking(String xml, Row row) {
    CheckContext context = new CheckContext(new org.dmftools.check.Facts(ANY, () -> {}));
    Omissions omissions = new Omissions();
    new ElementMissing(context).check(XmlTree.parse(xml).root(), row, omissions);
    List<Obligation> lacking = new ArrayList<>();
    context.notes().stream()
        .filter(Draft.class::isInstance)
        .forEach(draft -> lacking.add(Obligation.M));
    for (Obligation use : Obligation.values()) {
      omissions.names(each -> each.use() == use).forEach(name -> lacking.add(use));
    }
    return lacking;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      set  | form authority="marcform" | mandatory (M)
      book | form authority="marcform" | mandatory (M), where it applies
      book | location                  | mandatory if available (MA)
      amd  | fixity                    | mandatory (M)
      info | titleid type="ccnb"       | mandatory (M)
      book | identifier type="ccnb"    | mandatory if available (MA)
      book | form type="media"         | optional (O)
      """)
  void inTheHoverOfASample(String sample, String tag, String words) throws IOException {
    Doc doc =
        switch (sample) {
          case "set" -> Samples.set();
          case "book" -> Samples.book();
          default -> Samples.packaged(sample.equals("amd") ? Pack.AMD : Pack.INFO);
        };
    Matcher name =
        Pattern.compile("<(?:\\w+:)?(" + tag.replace(" ", " [^>]*") + ")").matcher(doc.text());
    assertThat(name.find()).isTrue();
    Card card =
        Explanation.at(doc.withSettings("{language: 'en'}").analysis(), name.start(1) + 1)
            .orElseThrow()
            .card();
    assertThat(card.paragraphs())
        .anyMatch(line -> line.equals(words) || line.startsWith(words + " ·"));
  }
}
