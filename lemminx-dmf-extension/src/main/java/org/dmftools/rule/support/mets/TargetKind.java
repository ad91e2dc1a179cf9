package org.dmftools.rule.support.mets;

import com.google.common.collect.ImmutableSet;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.ReferenceText;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** What an attribute may point to where the DMF says nothing more exact. */
public enum TargetKind {
  SECTION("dmdSec"),
  ADMINISTRATIVE("amdSec", "techMD", "rightsMD", "sourceMD", "digiprovMD"),
  FILE("file"),
  DIV("div");

  private final ImmutableSet<String> names;

  TargetKind(String... names) {
    this.names = ImmutableSet.copyOf(names);
  }

  public static TargetKind of(String attribute) {
    return switch (attribute) {
      case "DMDID" -> SECTION;
      case "ADMID" -> ADMINISTRATIVE;
      case "FILEID" -> FILE;
      default -> DIV;
    };
  }

  public boolean includes(XmlElement element) {
    return element.namespace().equals(Namespaces.METS) && names.contains(element.name());
  }

  Message label() {
    return switch (this) {
      case SECTION -> ReferenceText.toSection();
      case ADMINISTRATIVE -> ReferenceText.toAdministrative();
      case FILE -> ReferenceText.toFile();
      case DIV -> ReferenceText.toDiv();
    };
  }
}
