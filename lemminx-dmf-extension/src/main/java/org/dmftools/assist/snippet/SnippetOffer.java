package org.dmftools.assist.snippet;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmftools.assist.TabStops;
import org.dmftools.build.Template;
import org.dmftools.build.TemplateFiles;
import org.dmftools.catalog.AssistText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.document.CataloguingRules;
import org.dmftools.standard.RecordKind;
import org.dmftools.standard.Standard;
import org.dmftools.xml.XmlElement;

/** An {@code offer} of a family's {@code index.xml}. */
record SnippetOffer(XmlElement source, Standard standard) {
  static final String IN_FILE = "file";
  static final String IN_METS = "mets";

  /** Those for an empty file, or for the content of elements of a name. */
  static Stream<SnippetOffer> in(String place, Standard standard) {
    return TemplateFiles.named(standard.family(), "index").children().stream()
        .filter(offer -> offer.get("in").equals(place))
        .map(offer -> new SnippetOffer(offer, standard));
  }

  /** The kind of the record that it writes. */
  RecordKind kind() {
    return standard.levels().kind(source.get("kind")).orElseThrow();
  }

  Template template(TabStops stops) {
    return Template.of(standard, kind(), rules().orElse(CataloguingRules.AACR), stops);
  }

  String label(Language language) {
    boolean namesKind =
        source.get("in").equals(IN_METS)
            || (source.get("in").equals(IN_FILE) && !standard.family().isPrimary());
    return standard.family().word(name()).in(language)
        + (namesKind ? ": " + kind().label().in(language) : "")
        + rules().map(rules -> " (" + rules.label() + ")").orElse("");
  }

  /** The Czech words that find it, whatever language its label is in. */
  List<String> words() {
    return Splitter.on(' ').omitEmptyStrings().splitToList(source.get("words"));
  }

  Message description() {
    return switch (source.get("in")) {
      case IN_FILE -> AssistText.snippetInFile();
      case IN_METS -> AssistText.snippetInMets();
      case "mods" -> AssistText.snippetInMods();
      case "physicalDescription" -> AssistText.snippetInPhysicalDescription();
      default -> throw new IllegalStateException("No text describes offers in " + source.get("in"));
    };
  }

  private Message name() {
    return switch (source.get("name")) {
      case "main-mets" -> AssistText.snippetMainMets();
      case "record" -> AssistText.snippetRecord();
      case "author" -> AssistText.snippetAuthor();
      case "person" -> AssistText.snippetPerson();
      case "corporate" -> AssistText.snippetCorporate();
      case "publication" -> AssistText.snippetPublication();
      case "production" -> AssistText.snippetProduction();
      case "distribution" -> AssistText.snippetDistribution();
      case "manufacture" -> AssistText.snippetManufacture();
      case "copyright" -> AssistText.snippetCopyright();
      case "printer" -> AssistText.snippetPrinter();
      case "note-misprint" -> AssistText.snippetNoteMisprint();
      case "note-inconsistent" -> AssistText.snippetNoteInconsistent();
      case "note-damaged" -> AssistText.snippetNoteDamaged();
      case "note-pages" -> AssistText.snippetNotePages();
      case "note-boards" -> AssistText.snippetNoteBoards();
      default -> throw new IllegalStateException("No text names the offer " + source.get("name"));
    };
  }

  private Optional<CataloguingRules> rules() {
    return Stream.of(CataloguingRules.values())
        .filter(rules -> rules.id().equals(source.get("rules")))
        .findFirst();
  }
}
