package org.dmftools.check.pack;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.catalog.PackagePageFilesText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.document.Page;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** The files of one page carry the same number in their names (DMF 7.8). */
public final class PageNumbersCheck implements Check {
  private static final Pattern NUMBER = Pattern.compile("_0*(\\d+)\\.\\w+$");

  @Override
  public void run(CheckContext context) {
    Mets mets = context.document().mainMets();
    if (context.analysis().pack() == null || mets == null) {
      return;
    }
    // Once a file is skipped or swapped, every later one of its kind may be off.
    Set<FileRole> reported = EnumSet.noneOf(FileRole.class);
    for (Page page : mets.pages()) {
      Map<FileRole, XmlAttribute> paths = pathsOf(page, mets, context);
      XmlAttribute image = paths.get(FileRole.MC);
      if (image != null) {
        paths.forEach(
            (role, path) -> {
              if (!numberIn(path).equals(numberIn(image)) && reported.add(role)) {
                context
                    .report(
                        path.valueSpan(),
                        PackagePageFilesText.number(path.value(), image.value(), page.label()))
                    .clause("DMF 7.8")
                    .atMost(Severity.WARNING);
              }
            });
      }
    }
  }

  /** The numbered paths of a page, but for those that already have a finding. */
  private static Map<FileRole, XmlAttribute> pathsOf(Page page, Mets mets, CheckContext context) {
    Map<FileRole, XmlAttribute> paths = new EnumMap<>(FileRole.class);
    for (XmlElement pointer : page.div().children("fptr")) {
      MetsFile file = mets.file(pointer.get("FILEID"));
      XmlAttribute href = file == null ? null : file.href();
      FileRole role = file == null ? null : file.role();
      if (href != null
          && role != null
          && !numberIn(href).isEmpty()
          && !context.isReported(href.span())
          && !context.isReported(pointer.span())) {
        paths.putIfAbsent(role, href);
      }
    }
    return paths;
  }

  private static String numberIn(XmlAttribute path) {
    Matcher number = NUMBER.matcher(path.value());
    return number.find() ? number.group(1) : "";
  }
}
