package org.dmftools.rule.support.mets;

import java.util.List;
import java.util.Optional;
import org.dmftools.check.Facts;
import org.dmftools.standard.Row;
import org.dmftools.standard.Term;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.XmlElement;

/** What the standard says of the TYPE of each div below the root of the logical map. */
public record DivTypes(Optional<Vocabulary> types) {
  private static final String ROW = "structMap[@TYPE=LOGICAL]/div/div/@TYPE";

  public static DivTypes of(Facts facts) {
    return facts.get(
        DivTypes.class,
        known ->
            new DivTypes(
                known.analysis().standard().table("mets/main").find(ROW).map(Row::vocabulary)));
  }

  /** Empty for a TYPE that the standard does not list. */
  public Optional<Term> find(XmlElement div) {
    return types.flatMap(all -> all.find(div.get("TYPE")));
  }

  /** The types that a chapter must hold once it points to blocks. */
  public List<Term> mandatory() {
    return types.stream().flatMap(all -> all.current().stream()).filter(Term::mandatory).toList();
  }

  /** The types that may hold one, without those that are merely tolerated. */
  public List<String> holdersOf(Term type) {
    return types.stream()
        .flatMap(all -> all.current().stream())
        .map(Term::value)
        .filter(type.within()::contains)
        .toList();
  }
}
