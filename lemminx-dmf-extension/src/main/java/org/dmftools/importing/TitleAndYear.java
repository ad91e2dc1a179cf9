package org.dmftools.importing;

import java.util.List;
import java.util.Optional;
import org.dmftools.document.ModsRecord;
import org.dmftools.xml.XmlElement;

/**
 * What the labels of a METS repeat from a record.
 *
 * @param sorted the title without its article
 */
public record TitleAndYear(String title, String sorted, String year) {
  static final TitleAndYear NONE = new TitleAndYear("", "", "");

  private static final List<String> DATES =
      List.of("dateIssued", "dateCreated", "dateOther", "copyrightDate");

  public static TitleAndYear of(ModsRecord record) {
    Optional<XmlElement> main =
        record.mods().children("titleInfo").stream()
            .filter(info -> info.get("type").isEmpty())
            .findFirst();
    String title = main.map(info -> info.valueAt("title")).orElse("");
    String article =
        main.map(info -> info.first("nonSort")).map(XmlElement::paddedValue).orElse("");
    String year =
        DATES.stream()
            .flatMap(name -> record.mods().all("originInfo", name).stream())
            .map(XmlElement::value)
            .filter(value -> !value.isEmpty())
            .findFirst()
            .orElse("");
    return new TitleAndYear((article + title).strip(), title, year);
  }

  public String both() {
    return year.isEmpty() ? title : title + ", " + year;
  }
}
