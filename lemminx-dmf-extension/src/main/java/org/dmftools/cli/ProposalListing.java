package org.dmftools.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dmftools.book.Paginating.Advised;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.OcrText;

/** Lists for the terminal which labels were read, which inferred, and which need a look. */
final class ProposalListing {
  private ProposalListing() {}

  static List<Message> of(List<Advised> pages) {
    List<Message> lines = new ArrayList<>();
    ranges(pages, Advised::read).map(OcrText::cliRead).ifPresent(lines::add);
    ranges(pages, page -> !page.read()).map(OcrText::cliInferred).ifPresent(lines::add);
    for (String type :
        pages.stream().flatMap(page -> Stream.ofNullable(page.type())).distinct().toList()) {
      ranges(pages, page -> type.equals(page.type()))
          .ifPresent(typed -> lines.add(OcrText.cliType(type, typed)));
    }
    pages.stream()
        .filter(Advised::doubtful)
        .forEach(
            page ->
                lines.add(
                    OcrText.cliDoubtful(
                        page.page().index() + 1, String.valueOf(page.label()), page.reason())));
    return lines;
  }

  /** The labels of the chosen pages, with neighbours joined as 4–8; empty if there are none. */
  private static Optional<List<String>> ranges(List<Advised> pages, Predicate<Advised> chosen) {
    List<String> ranges = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= pages.size(); end++) {
      if (end == pages.size() || !chosen.test(pages.get(end))) {
        if (end > start) {
          ranges.add(
              pages.get(start).label()
                  + (end - start == 1 ? "" : "–" + pages.get(end - 1).label()));
        }
        start = end + 1;
      }
    }
    return Optional.<List<String>>of(ranges).filter(all -> !all.isEmpty());
  }
}
