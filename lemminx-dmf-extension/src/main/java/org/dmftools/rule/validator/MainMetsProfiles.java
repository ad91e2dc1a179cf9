package org.dmftools.rule.validator;

import java.util.List;
import java.util.stream.Stream;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.check.ValidatorCheck;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.standard.Demand;
import org.dmftools.xml.XmlElement;

/**
 * Holds the header, the files and the maps of a main METS to the validator's demands on each
 * element.
 */
public final class MainMetsProfiles implements ValidatorCheck, MainMetsCheck {
  private static final String DATA = "mets";

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).outsideRecords();
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    MainMetsParts parts = MainMetsParts.of(mets);
    List<XmlElement> files = parts.files().values().stream().flatMap(List::stream).toList();
    walk(context, "main", Stream.of(parts.root()));
    walk(context, "file", files.stream());
    walk(
        context,
        "location",
        files.stream().flatMap(file -> Stream.ofNullable(file.first("FLocat"))));
    walk(context, "division", parts.divisions().stream());
    walk(context, "physical-map", Stream.ofNullable(parts.physicalMap()));
    walk(context, "book", Stream.ofNullable(parts.book()));
  }

  /** What the validator's rules for the METS ask of the record that owns the pages. */
  public static final class OfOwner implements ValidatorCheck {
    @Override
    public Scope scope() {
      return Scope.of(DocumentKind.MAIN_METS).reading(Input.NON_PAGE_RECORDS);
    }

    @Override
    public void run(CheckContext context) {
      walk(context, "owner", context.document().pageOwner().map(ModsRecord::mods).stream());
    }
  }

  private static void walk(CheckContext context, String table, Stream<XmlElement> elements) {
    Demand profile = context.standard().validator().profile(DATA, table);
    elements.forEach(element -> ProfileWalk.over(context, element, profile));
  }
}
