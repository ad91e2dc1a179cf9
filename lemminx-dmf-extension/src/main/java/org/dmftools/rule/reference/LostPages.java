package org.dmftools.rule.reference;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.build.Divs;
import org.dmftools.build.PageFacts;
import org.dmftools.catalog.StructureText;
import org.dmftools.check.Facts;
import org.dmftools.check.FillIn;
import org.dmftools.check.Fix;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.rule.support.mets.NumberedId;
import org.dmftools.rule.support.mets.TracedLinks;
import org.dmftools.xml.XmlElement;

/**
 * Rebuilds the div of a page whose files and links are still there, from its record if it has one.
 *
 * @param fixes by the ID that links name; empty unless as many records or files are left over
 */
record LostPages(Map<String, Fix> fixes) {
  static LostPages of(Facts facts) {
    return facts.get(LostPages.class, LostPages::derive);
  }

  private static LostPages derive(Facts facts) {
    DmfDocument document = facts.analysis().document();
    Mets mets = document.mainMets();
    return new LostPages(
        mets == null
            ? Map.of()
            : Map.copyOf(restore(mets, document.ids(), TracedLinks.of(facts).lostPages())));
  }

  private static Map<String, Fix> restore(Mets mets, IdIndex index, Collection<String> lost) {
    Map<String, Fix> fixes = new HashMap<>();
    if (lost.isEmpty()) {
      return fixes;
    }
    List<ModsRecord> records =
        mets.records().stream().filter(record -> record.level().isPage()).toList();
    Collection<List<MetsFile>> groups =
        mets.files().stream()
            .collect(
                Collectors.groupingBy(MetsFile::group, LinkedHashMap::new, Collectors.toList()))
            .values();
    List<Optional<Page>> places = places(mets, index, records, groups);
    if (places.size() != mets.pages().size() + lost.size()
        || !new HashSet<>(places).containsAll(mets.pages().stream().map(Optional::of).toList())
        || Collections.frequency(places, Optional.empty()) != lost.size()) {
      return fixes;
    }
    Deque<String> ids = new ArrayDeque<>(new TreeSet<>(lost));
    Page anchor = mets.pages().get(0);
    int anchorPosition = places.indexOf(Optional.of(anchor));
    for (int i = 0; i < places.size(); i++) {
      if (places.get(i).isPresent()) {
        anchor = places.get(i).orElseThrow();
        anchorPosition = i;
        continue;
      }
      String id = ids.remove();
      int distance = i - anchorPosition;
      XmlElement beside = anchor.div();
      String order = NumberedId.shifted(beside.get("ORDER"), distance);
      ModsRecord record = records.isEmpty() ? null : records.get(i);
      PageFacts page = record == null ? new PageFacts(order, "", "") : PageFacts.of(record, order);
      NewElement div =
          Divs.page(
              id,
              page,
              record == null ? null : Objects.requireNonNull(record.section()).id(),
              freeFiles(groups, i, mets, index));
      fixes.put(
          id,
          Fix.manual(
                  StructureText.fixRestorePage(id),
                  () ->
                      List.of(
                          distance > 0
                              ? Edits.insertAfter(beside, List.of(div))
                              : Edits.insertBefore(beside, List.of(div))))
              .leaving(blanksOf(div)));
    }
    return fixes;
  }

  /** The page of each record; before pages had records, that of each file in the first group. */
  private static List<Optional<Page>> places(
      Mets mets, IdIndex index, List<ModsRecord> records, Collection<List<MetsFile>> groups) {
    if (!records.isEmpty()) {
      return records.stream()
          .map(record -> Optional.ofNullable(mets.pageOf(record.mods())))
          .toList();
    }
    return groups.stream()
        .limit(1)
        .flatMap(List::stream)
        .map(file -> pageOf(file, mets, index))
        .toList();
  }

  /** An area of the logical map may point to a file too, and makes it no page's. */
  private static Optional<Page> pageOf(MetsFile file, Mets mets, IdIndex index) {
    return index.referencesTo(file.id()).stream()
        .flatMap(reference -> Stream.ofNullable(reference.attribute().owner().parent()))
        .flatMap(div -> Stream.ofNullable(mets.pageOf(div)))
        .findFirst();
  }

  private static List<FillIn> blanksOf(NewElement div) {
    return div.attributes().entrySet().stream()
        .filter(attribute -> attribute.getValue().isEmpty())
        .map(
            attribute ->
                attribute.getKey().equals("ORDERLABEL") ? FillIn.PAGE_LABEL : FillIn.VALUES)
        .distinct()
        .toList();
  }

  private static List<String> freeFiles(
      Collection<List<MetsFile>> groups, int position, Mets mets, IdIndex index) {
    return groups.stream()
        .filter(files -> position < files.size())
        .map(files -> files.get(position))
        .filter(file -> pageOf(file, mets, index).isEmpty())
        .map(MetsFile::id)
        .toList();
  }
}
