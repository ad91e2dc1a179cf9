package org.dmftools.build;

import java.util.stream.Stream;
import org.dmftools.document.IdIndex;
import org.dmftools.standard.IdRole;
import org.dmftools.standard.Level;

/** The number that the IDs of a record and of its sections share (DMF 7.3.1). */
public final class RecordNumbers {
  private RecordNumbers() {}

  static String id(Level level, IdRole role, int number) {
    return IdIndex.numbered(level.idPrefix(role), number);
  }

  /** The first number from {@code first} on that no ID of a record of that level has. */
  public static int free(IdIndex ids, Level level, int first) {
    int number = first;
    while (isTaken(ids, level, number)) {
      number++;
    }
    return number;
  }

  private static boolean isTaken(IdIndex ids, Level level, int number) {
    return Stream.of(IdRole.values())
        .anyMatch(role -> ids.element(id(level, role, number)) != null);
  }
}
