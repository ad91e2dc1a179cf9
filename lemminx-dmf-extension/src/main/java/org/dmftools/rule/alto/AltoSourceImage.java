package org.dmftools.rule.alto;

import java.util.List;
import java.util.Optional;
import org.dmftools.catalog.AltoPageNumberText;
import org.dmftools.catalog.AltoSourceImageText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.pack.AltoPage;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PathInPackage;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.xml.XmlElement;

/** An ALTO file does not name the image of another page as its source (DMF 7.8). */
public final class AltoSourceImage implements CheckInPackage {
  private static final List<FileRole> IMAGES = List.of(FileRole.MC, FileRole.UC);

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.ALTO).reading(Input.WHOLE_FILE, Input.PACKAGE);
  }

  @Override
  public void run(CheckContext context, PackageView pack) {
    String path = pack.root().pathOf(context.document());
    XmlElement root = context.document().tree().root();
    XmlElement source = root == null ? null : root.first("Description", "sourceImageInformation");
    if (path == null || source == null) {
      return;
    }
    for (XmlElement name : source.children()) {
      Optional<MetsSummary.PagePlace> other = otherPage(name.value(), path, pack);
      if (other.isPresent()) {
        report(context, name, other.get());
        return;
      }
    }
  }

  /** Only a name that the main METS lists is judged; any other may be that of a working file. */
  private static Optional<MetsSummary.PagePlace> otherPage(
      String written, String altoPath, PackageView pack) {
    MetsSummary.Recorded own = pack.recorded(altoPath);
    String name = PathInPackage.fold(PathInPackage.nameOf(written.replace('\\', '/')));
    for (FileRole role : IMAGES) {
      String file = name.endsWith(role.extension()) ? name : name + role.extension();
      MetsSummary.Recorded image = pack.recorded(role.folder() + "/" + file);
      if (own != null
          && own.page() != null
          && image != null
          // Where the numbers agree, it is the main METS that has mixed the files up.
          && !PathInPackage.numberIn(file).equals(PathInPackage.numberIn(altoPath))) {
        return Optional.ofNullable(image.page()).filter(page -> !page.equals(own.page()));
      }
    }
    return Optional.empty();
  }

  private static void report(CheckContext context, XmlElement name, MetsSummary.PagePlace other) {
    int position = other.index() + 1;
    Draft draft =
        context.report(
            name.valueSpan(), AltoSourceImageText.other(name.value(), position, other.label()));
    XmlElement page = AltoPage.elementIn(context.document());
    if (page != null && page.get("PHYSICAL_IMG_NR").equals(Integer.toString(position))) {
      draft.replacing(Prior.in(page.startTagSpan()).of(AltoPageNumberText.rule()));
    }
  }
}
