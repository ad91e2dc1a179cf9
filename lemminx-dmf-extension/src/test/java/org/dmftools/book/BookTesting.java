package org.dmftools.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Finding;
import org.dmftools.document.Mets;
import org.dmftools.testing.Doc;
import org.dmftools.xml.XmlElement;

/** What the tests of whole-book edits share. */
final class BookTesting {
  private BookTesting() {}

  static Doc after(Doc book, Function<Analysis, BookChange> operation) {
    BookChange change = operation.apply(book.analysis());
    for (Language language : Language.values()) {
      assertThat(change.title().in(language)).isNotBlank();
      change.notes().forEach(note -> assertThat(note.in(language)).isNotBlank());
    }
    return book.edited(change.edits());
  }

  /** The findings, but for those on a value that was left empty for a person. */
  static List<String> faults(Doc book, Severity least) {
    return book.findings().stream()
        .filter(finding -> finding.severity() == Severity.ERROR || finding.severity() == least)
        .filter(finding -> !isLeftForAPerson(book, finding))
        .map(finding -> book.brief(finding) + " " + finding.message().in(Language.EN))
        .toList();
  }

  /** Of the values that the tests do not give, only a supplement's carrier cannot be derived. */
  private static boolean isLeftForAPerson(Doc book, Finding finding) {
    XmlElement element = book.analysis().document().tree().elementAt(finding.span().start() + 1);
    return finding.code().endsWith(".empty") && element.get("type").equals("carrier");
  }

  /** Fills in what sealing would. */
  static Doc sealed(Doc book) {
    return new Doc(
        book.text()
            .replace("SIZE=\"\"", "SIZE=\"1\"")
            .replace("CHECKSUM=\"\"", "CHECKSUM=\"" + "a".repeat(32) + "\""),
        book.settings());
  }

  static List<String> all(Doc book, String regex) {
    return Pattern.compile(regex)
        .matcher(book.text())
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  /** For each page, its record's UUID and the paths of its files. */
  static List<String> identities(Doc book) {
    Mets mets = book.analysis().document().mainMets();
    return mets.pages().stream()
        .map(
            page ->
                (page.record() == null ? "" : page.record().mods().valueAt("identifier"))
                    + page.div().children("fptr").stream()
                        .flatMap(pointer -> Stream.ofNullable(mets.file(pointer.get("FILEID"))))
                        .map(file -> file.href().value())
                        .toList())
        .toList();
  }
}
