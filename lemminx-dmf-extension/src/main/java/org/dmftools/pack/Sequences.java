package org.dmftools.pack;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.standard.WholeNumbers;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The SEQ of those files of a main METS that are numbered in the order of their pages. */
public final class Sequences {

  private record Start(@Nullable FileRole role, int number) {}

  private final Map<String, Start> starts = new HashMap<>();
  private final Multiset<Start> votes = HashMultiset.create();

  Sequences(Mets mets) {
    int index = 0;
    for (XmlElement page : mets.pageDivs()) {
      for (XmlElement pointer : page.children("fptr")) {
        MetsFile file = mets.file(pointer.get("FILEID"));
        OptionalInt sequence = file == null ? OptionalInt.empty() : writtenIn(file);
        if (file != null && sequence.isPresent()) {
          Start start = new Start(file.role(), sequence.getAsInt() - index);
          starts.put(file.id(), start);
          votes.add(start);
        }
      }
      index++;
    }
  }

  /** A file's SEQ as a number, however it is padded. */
  public static OptionalInt writtenIn(MetsFile file) {
    return WholeNumbers.count(file.element().get("SEQ"));
  }

  /** Empty unless it counts from 0 or 1, as most of its group does. */
  OptionalInt of(MetsFile file) {
    Start start = starts.get(file.id());
    boolean inStep =
        start != null
            && (start.number() == 0 || start.number() == 1)
            && votes.count(start) > votes.count(new Start(start.role(), 1 - start.number()));
    return inStep ? writtenIn(file) : OptionalInt.empty();
  }
}
