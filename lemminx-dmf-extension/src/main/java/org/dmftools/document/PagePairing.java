package org.dmftools.document;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Pairs the page {@code div}s with the page records, both by their positions. */
final class PagePairing {
  static final int NONE = -1;

  private final int[] recordOfPage;
  private final int[] pageOfRecord;
  private boolean readsNumbers;

  PagePairing(List<XmlElement> divs, List<ModsRecord> records) {
    recordOfPage = new int[divs.size()];
    pageOfRecord = new int[records.size()];
    Arrays.fill(recordOfPage, NONE);
    Arrays.fill(pageOfRecord, NONE);
    byReference(divs, records);
    byPosition(divs, records);
  }

  int recordOfPage(int page) {
    return recordOfPage[page];
  }

  int pageOfRecord(int record) {
    return pageOfRecord[record];
  }

  /** Whether the page numbers in the records had a say, so that an edit of one may change it. */
  boolean readsNumbers() {
    return readsNumbers;
  }

  private void byReference(List<XmlElement> divs, List<ModsRecord> records) {
    Map<String, Integer> bySectionId = Maps.newHashMapWithExpectedSize(2 * records.size());
    for (int i = 0; i < records.size(); i++) {
      if (records.get(i).level().isPage()) {
        for (Section section : records.get(i).sections()) {
          bySectionId.putIfAbsent(section.id(), i);
        }
      }
    }
    for (int page = 0; page < divs.size(); page++) {
      XmlAttribute reference = divs.get(page).attribute("DMDID");
      for (String id : reference == null ? List.<String>of() : reference.items()) {
        Integer record = bySectionId.get(id);
        if (record != null) {
          claim(page, record, divs, records.get(record));
          break;
        }
      }
    }
  }

  /** Of two pages that point to one record, the one with its label keeps it. */
  private void claim(int page, int position, List<XmlElement> divs, ModsRecord record) {
    int rival = pageOfRecord[position];
    if (rival != NONE) {
      readsNumbers = true;
      if (!hasLabelOf(divs.get(page), record) || hasLabelOf(divs.get(rival), record)) {
        return;
      }
      recordOfPage[rival] = NONE;
    }
    pair(page, position);
  }

  /** Where one side has more, the labels show which to skip, so one gap does not shift the rest. */
  private void byPosition(List<XmlElement> divs, List<ModsRecord> records) {
    int[] pages = IntStream.range(0, divs.size()).filter(i -> recordOfPage[i] == NONE).toArray();
    int[] free =
        IntStream.range(0, records.size())
            .filter(i -> pageOfRecord[i] == NONE && records.get(i).level().isPage())
            .toArray();
    Set<String> labels =
        IntStream.of(pages)
            .mapToObj(i -> divs.get(i).get("ORDERLABEL"))
            .collect(Collectors.toSet());
    int p = 0;
    int r = 0;
    while (p < pages.length && r < free.length) {
      int surplus = (pages.length - p) - (free.length - r);
      readsNumbers |= surplus != 0;
      if (surplus == 0
          || belongTogether(divs.get(pages[p]), records.get(free[r]), labels, surplus)) {
        pair(pages[p++], free[r++]);
      } else if (surplus > 0) {
        p++;
      } else {
        r++;
      }
    }
  }

  private void pair(int page, int record) {
    recordOfPage[page] = record;
    pageOfRecord[record] = page;
  }

  private static boolean belongTogether(
      XmlElement div, ModsRecord record, Set<String> labels, int surplus) {
    PageValues values = PageValues.of(record);
    if (!values.numbers().isEmpty() && (surplus < 0 || labels.contains(values.numbers().get(0)))) {
      return hasLabelOf(div, record);
    }
    CharMatcher zeros = CharMatcher.is('0');
    return values.indexes().isEmpty()
        || zeros
            .trimLeadingFrom(values.indexes().get(0))
            .equals(zeros.trimLeadingFrom(div.get("ORDER")));
  }

  private static boolean hasLabelOf(XmlElement div, ModsRecord record) {
    return PageValues.of(record).numbers().contains(div.get("ORDERLABEL"));
  }
}
