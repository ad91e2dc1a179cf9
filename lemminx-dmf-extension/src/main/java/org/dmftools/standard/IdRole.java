package org.dmftools.standard;

/** The four elements of a description whose IDs name its level and number. */
public enum IdRole {
  MODS_SECTION("MODSMD_"),
  MODS_RECORD("MODS_"),
  DC_SECTION("DCMD_"),
  DC_RECORD("DC_");

  private final String prefix;

  IdRole(String prefix) {
    this.prefix = prefix;
  }

  /** What stands before the level's stem. */
  public String prefix() {
    return prefix;
  }
}
