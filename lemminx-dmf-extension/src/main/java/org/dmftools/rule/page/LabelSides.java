package org.dmftools.rule.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.pagination.LabelProblem;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Each label stands on a div and in a record. Where the two differ, the sequence picks one. */
final class LabelSides {
  /** A fault of the label itself outweighs those of both its neighbours. */
  private static final int OWN_WEIGHT = 3;

  private final List<String> chosen;
  private final Map<Integer, XmlElement> differing = new HashMap<>();
  private final Map<Integer, BookLabels.Fault> ofDivs;
  private final Map<Integer, BookLabels.Fault> ofRecords;
  private final Map<Integer, BookLabels.Fault> ofChosen;

  LabelSides(List<Page> pages, BookLabels book, Predicate<ModsRecord> isIntact) {
    List<String> onDivs = pages.stream().map(Page::label).toList();
    List<String> inRecords = new ArrayList<>(onDivs);
    for (Page page : pages) {
      if (page.values().numbers().equals(List.of(onDivs.get(page.index())))) {
        continue;
      }
      Stream.ofNullable(page.record())
          .filter(isIntact)
          .flatMap(record -> record.pageNumbers().stream())
          .filter(number -> !number.value().isEmpty() && !number.value().equals(page.label()))
          .findFirst()
          .ifPresent(
              number -> {
                differing.put(page.index(), number);
                inRecords.set(page.index(), number.value());
              });
    }
    ofDivs = book.judge(onDivs);
    ofRecords = differing.isEmpty() ? ofDivs : book.judge(inRecords);
    chosen = new ArrayList<>(onDivs);
    if (!differing.isEmpty()) {
      int[] divDoubt = doubt(ofDivs, pages.size());
      int[] recordDoubt = doubt(ofRecords, pages.size());
      for (int index : differing.keySet()) {
        if (onDivs.get(index).isEmpty() || recordDoubt[index] < divDoubt[index]) {
          chosen.set(index, inRecords.get(index));
        }
      }
    }
    ofChosen = chosen.equals(onDivs) ? ofDivs : book.judge(chosen);
  }

  /** Of two labels that disagree either may be blamed, so a fault casts doubt on its neighbours. */
  private static int[] doubt(Map<Integer, BookLabels.Fault> faults, int size) {
    int[] doubt = new int[size];
    for (BookLabels.Fault fault : faults.values()) {
      for (Page page : fault.pages()) {
        int index = page.index();
        int spread = fault.isAdvice() ? 0 : 1;
        for (int i = Math.max(0, index - spread); i <= Math.min(size - 1, index + spread); i++) {
          doubt[i] += i == index && !fault.isAdvice() ? OWN_WEIGHT : 1;
        }
      }
    }
    return doubt;
  }

  String chosen(Page page) {
    return chosen.get(page.index());
  }

  /** The record's page number, if it is not the div's label. */
  @Nullable XmlElement differing(Page page) {
    return differing.get(page.index());
  }

  /** The fault that remains when every page has its chosen label. */
  BookLabels.@Nullable Fault fault(Page page) {
    return ofChosen.get(page.index());
  }

  BookLabels.@Nullable Fault faultOfDiv(Page page) {
    return ofDivs.get(page.index());
  }

  /** Of the div's label and the record's {@code number}, those whose form is wrong. */
  Set<String> malformed(Page page, XmlElement number) {
    Set<String> labels = new HashSet<>();
    if (isOfForm(ofDivs.get(page.index()))) {
      labels.add(page.label());
    }
    if (isOfForm(ofRecords.get(page.index()))) {
      labels.add(number.value());
    }
    return labels;
  }

  static boolean isOfForm(BookLabels.@Nullable Fault fault) {
    return fault != null && fault.problem().kind().group() == LabelProblem.Group.FORM;
  }
}
