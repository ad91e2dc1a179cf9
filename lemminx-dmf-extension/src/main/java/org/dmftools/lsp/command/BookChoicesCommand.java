package org.dmftools.lsp.command;

import java.util.List;
import org.dmftools.analysis.Analysis;
import org.dmftools.book.PartKind;
import org.dmftools.book.Scheme;
import org.dmftools.build.PageRecords;
import org.dmftools.standard.Term;

/** Lists what a prompt may offer, so that no editor needs to know the DMF. */
final class BookChoicesCommand implements ServerCommand {
  record Result(List<Choice> schemes, List<Choice> pageTypes, List<Kind> partKinds) {}

  record Choice(String value, String name) {}

  record Kind(String value, String name, List<Choice> types) {}

  @Override
  public String id() {
    return "dmf.bookChoices";
  }

  @Override
  public Result run(CommandCall call) {
    Analysis analysis = call.document().analysis();
    return new Result(
        Scheme.allowedBy(analysis).stream()
            .map(scheme -> new Choice(scheme.firstLabel(), call.say(scheme.label())))
            .toList(),
        choices(PageRecords.typesIn(analysis.standard()).current()),
        PartKind.allIn(analysis.standard()).stream()
            .map(
                kind ->
                    new Kind(
                        kind.id(),
                        call.say(kind.label()),
                        choices(kind.typesIn(analysis.standard()))))
            .toList());
  }

  static List<Choice> choices(List<Term> terms) {
    return terms.stream().map(term -> new Choice(term.value(), term.name())).toList();
  }
}
