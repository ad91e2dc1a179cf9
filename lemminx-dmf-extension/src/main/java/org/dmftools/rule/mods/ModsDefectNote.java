package org.dmftools.rule.mods;

import com.google.common.base.Splitter;
import com.google.common.collect.Comparators;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.ModsDefectNoteText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.RecordCheck;
import org.dmftools.document.ModsRecord;
import org.dmftools.xml.XmlElement;

/**
 * The defects of a copy are noted in the PPM's words, parted by semicolons, with pages in order.
 */
public final class ModsDefectNote implements RecordCheck {
  private static final String UNAVAILABLE = "ne(?:ní|jsou) k dispozici";
  private static final Pattern TERM =
      Pattern.compile(
          "(?iu)"
              + UNAVAILABLE
              + "|nekvalitní a poškozená předloha|(?:nekonzistence|chybný údaj) v paginaci");
  private static final Pattern MISSING_PAGES =
      Pattern.compile("(?iu)s\\. ?([\\d\\p{Pd}, ]+)" + UNAVAILABLE + "\\.?");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,6}");

  /** Other words for a defect, and the PPM's. */
  private record Paraphrase(Pattern words, String term) {
    Paraphrase(String words, String term) {
      this(Pattern.compile("(?iU)" + words), term);
    }
  }

  private static final List<Paraphrase> PARAPHRASES =
      List.of(
          new Paraphrase(lacking("(?:desk|desek)"), "desky nejsou k dispozici"),
          new Paraphrase(lacking("(?:s\\.|str\\.|stran|stránk)"), "s. 6, 10-12 není k dispozici"),
          new Paraphrase(
              "^(?=.*(?:chybn|nekonzist|nesprávn))(?=.*(?:paginac|stránkov))",
              "nekonzistence v paginaci"),
          new Paraphrase(
              "^(?=.*(?:nekvalitn|poškozen))(?=.*předloh)", "nekvalitní a poškozená předloha"));

  private static String lacking(String what) {
    return "^(?=.*\\b(?:chyb|scház)(?:í|ějí|ejí))(?=.*\\b" + what + ")";
  }

  @Override
  public void run(CheckContext context, ModsRecord record) {
    if (!record.level().holdsPages()) {
      return;
    }
    for (XmlElement note : record.mods().all("physicalDescription", "note")) {
      Splitter.on(';')
          .trimResults()
          .splitToStream(note.value())
          .flatMap(entry -> faultOf(entry).stream())
          .findFirst()
          .ifPresent(fault -> context.report(note.mark(), fault));
    }
  }

  private static Optional<Complaint> faultOf(String entry) {
    long terms = TERM.matcher(entry).results().count();
    if (terms == 0) {
      return PARAPHRASES.stream()
          .filter(other -> other.words().matcher(entry).find())
          .findFirst()
          .map(other -> ModsDefectNoteText.wording(entry, other.term()));
    }
    if (terms > 1) {
      return Optional.of(ModsDefectNoteText.separator(entry));
    }
    Matcher pages = MISSING_PAGES.matcher(entry);
    return pages.matches() && !ascends(pages.group(1))
        ? Optional.of(ModsDefectNoteText.order(entry))
        : Optional.empty();
  }

  private static boolean ascends(String pages) {
    List<Integer> numbers =
        NUMBER.matcher(pages).results().map(each -> Integer.valueOf(each.group())).toList();
    return Comparators.isInOrder(numbers, Comparator.<Integer>naturalOrder());
  }
}
