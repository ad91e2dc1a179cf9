package org.dmftools.rule.rights;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.RightsHolderText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.crosswalk.Words;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.xml.XmlElement;

/** A holder of rights is named only if that is neither the author nor the publisher. */
public final class RightsHolder implements Check {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS, DocumentKind.PAGE_METS).reading(Input.ADMINISTRATIVE);
  }

  @Override
  public void run(CheckContext context) {
    Mets mets = Objects.requireNonNull(context.document().mets());
    for (XmlElement copyright : TechnicalMetadata.copyrights(mets)) {
      Set<Set<String>> named =
          Stream.of(
                  copyright.all("creator", "creator.person", "name"),
                  copyright.all("creator", "creator.corporate"),
                  copyright.all("publication", "publisher"))
              .flatMap(List::stream)
              .map(RightsHolder::wordsOf)
              .filter(words -> !words.isEmpty())
              .collect(Collectors.toSet());
      for (XmlElement name : copyright.all("rights.holder", "name")) {
        if (named.contains(wordsOf(name))) {
          context
              .report(name.valueSpan(), RightsHolderText.same(name.value()))
              .unless(Prior.in(Objects.requireNonNull(name.parent()).span()));
        }
      }
    }
  }

  /** A set, since the surname may come first or last. */
  private static Set<String> wordsOf(XmlElement name) {
    return Set.copyOf(Words.of(name.value()));
  }
}
