package org.dmftools.document;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Pairs the page {@code div}s with the page records. */
final class PagePairing {
  private PagePairing() {}

  static List<Page> pair(List<XmlElement> divs, List<ModsRecord> records) {
    List<ModsRecord> pageRecords =
        records.stream().filter(record -> record.level().isPage()).toList();
    Map<XmlElement, ModsRecord> paired = byReference(divs, pageRecords);
    if (paired.size() < divs.size()) {
      Set<XmlElement> taken =
          paired.values().stream().map(ModsRecord::mods).collect(Collectors.toSet());
      byPosition(
          divs.stream().filter(div -> !paired.containsKey(div)).toList(),
          pageRecords.stream().filter(record -> !taken.contains(record.mods())).toList(),
          paired);
    }
    return IntStream.range(0, divs.size())
        .mapToObj(i -> new Page(i, divs.get(i), paired.get(divs.get(i))))
        .toList();
  }

  private static Map<XmlElement, ModsRecord> byReference(
      List<XmlElement> divs, List<ModsRecord> records) {
    Map<String, ModsRecord> bySectionId = Maps.newHashMapWithExpectedSize(2 * records.size());
    for (ModsRecord record : records) {
      for (Section section : record.sections()) {
        bySectionId.putIfAbsent(section.id(), record);
      }
    }
    Map<XmlElement, XmlElement> divByMods = Maps.newHashMapWithExpectedSize(divs.size());
    Map<XmlElement, ModsRecord> paired = Maps.newHashMapWithExpectedSize(divs.size());
    for (XmlElement div : divs) {
      XmlAttribute reference = div.attribute("DMDID");
      for (String id : reference == null ? List.<String>of() : reference.items()) {
        ModsRecord record = bySectionId.get(id);
        if (record != null) {
          claim(div, record, divByMods, paired);
          break;
        }
      }
    }
    return paired;
  }

  /** Of two pages that point to one record, the one with its label keeps it. */
  private static void claim(
      XmlElement div,
      ModsRecord record,
      Map<XmlElement, XmlElement> divByMods,
      Map<XmlElement, ModsRecord> paired) {
    XmlElement rival = divByMods.get(record.mods());
    if (rival == null || (hasLabelOf(div, record) && !hasLabelOf(rival, record))) {
      paired.remove(rival);
      paired.put(div, record);
      divByMods.put(record.mods(), div);
    }
  }

  /** Where one side has more, the labels show which to skip, so one gap does not shift the rest. */
  private static void byPosition(
      List<XmlElement> divs, List<ModsRecord> records, Map<XmlElement, ModsRecord> paired) {
    Set<String> labels =
        divs.stream().map(div -> div.get("ORDERLABEL")).collect(Collectors.toSet());
    int d = 0;
    int r = 0;
    while (d < divs.size() && r < records.size()) {
      int surplus = (divs.size() - d) - (records.size() - r);
      if (surplus == 0 || belongTogether(divs.get(d), records.get(r), labels, surplus)) {
        paired.put(divs.get(d++), records.get(r++));
      } else if (surplus > 0) {
        d++;
      } else {
        r++;
      }
    }
  }

  private static boolean belongTogether(
      XmlElement div, ModsRecord record, Set<String> labels, int surplus) {
    List<XmlElement> numbers = record.pageNumbers();
    if (!numbers.isEmpty() && (surplus < 0 || labels.contains(numbers.get(0).value()))) {
      return hasLabelOf(div, record);
    }
    List<XmlElement> indexes = record.pageIndexes();
    CharMatcher zeros = CharMatcher.is('0');
    return indexes.isEmpty()
        || zeros
            .trimLeadingFrom(indexes.get(0).value())
            .equals(zeros.trimLeadingFrom(div.get("ORDER")));
  }

  private static boolean hasLabelOf(XmlElement div, ModsRecord record) {
    return record.pageNumbers().stream()
        .anyMatch(number -> number.value().equals(div.get("ORDERLABEL")));
  }
}
