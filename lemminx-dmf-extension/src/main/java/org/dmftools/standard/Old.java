package org.dmftools.standard;

/** MIGRATION: the monograph levels by name, for files that do not yet ask for properties. */
public final class Old {
  public static final Levels LEVELS = Families.primary().levels();
  public static final Level TITLE = LEVELS.ofId("TITLE").orElseThrow();
  public static final Level VOLUME = LEVELS.ofId("VOLUME").orElseThrow();
  public static final Level CHAP = LEVELS.ofId("CHAP").orElseThrow();
  public static final Level PICT = LEVELS.ofId("PICT").orElseThrow();
  public static final Level SUPPL = LEVELS.ofId("SUPPL").orElseThrow();
  public static final Level PAGE = LEVELS.ofId("PAGE").orElseThrow();

  private Old() {}

  public static RecordKind kind(String id) {
    return LEVELS.kind(id).orElseThrow();
  }
}
