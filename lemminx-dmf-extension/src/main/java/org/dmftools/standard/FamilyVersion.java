package org.dmftools.standard;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.catalog.ConfigText;
import org.dmftools.catalog.RefusalException;

/** A version as a person names it: {@code periodical:1.7}, or a bare one of some family. */
public record FamilyVersion(Family family, String version) {
  private static final Pattern QUALIFIED = Pattern.compile("\\s*([a-z][a-z-]*):(.*)");

  /**
   * Reads a version, which need not be a known one.
   *
   * @param ofBare the family that a version without one means
   * @throws RefusalException when it names a family that has no versions
   */
  public static FamilyVersion parse(String written, Family ofBare) {
    Matcher qualified = QUALIFIED.matcher(written);
    return qualified.matches()
        ? new FamilyVersion(familyNamed(qualified.group(1)), qualified.group(2).strip())
        : new FamilyVersion(ofBare, written);
  }

  /** The judged family with that ID; refuses any other. */
  public static Family familyNamed(String id) {
    return Families.judged().stream()
        .filter(family -> family.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new RefusalException(
                    ConfigText.faultFamily(
                        id, Families.judged().stream().map(Family::id).toList())));
  }

  /** As a setting or a flag takes it. */
  @Override
  public String toString() {
    return family.isPrimary() ? version : family.id() + ":" + version;
  }
}
