package org.dmftools.assembly;

import java.nio.file.Path;
import java.util.List;
import org.dmftools.catalog.AssemblyText;
import org.dmftools.catalog.Message;
import org.dmftools.document.FileRole;
import org.dmftools.pack.PathInPackage;

/** The kinds of file that a new book's pages are made from. */
public enum PageInput {
  MASTERS,
  USER_COPIES,
  ALTO,
  TEXTS,
  SCANS;

  List<String> extensions() {
    return switch (this) {
      case MASTERS, USER_COPIES -> List.of(FileRole.MC.extension());
      case ALTO -> List.of(FileRole.ALTO.extension());
      case TEXTS -> List.of(FileRole.TXT.extension());
      case SCANS -> List.of(".tif", ".tiff");
    };
  }

  boolean takes(Path file) {
    return extensions().stream().anyMatch(PathInPackage.foldedName(file)::endsWith);
  }

  /** The two kinds of JPEG 2000 image, without which there is no package. */
  public boolean isRequired() {
    return this == MASTERS || this == USER_COPIES;
  }

  Message label() {
    return switch (this) {
      case MASTERS -> AssemblyText.kindMasters();
      case USER_COPIES -> AssemblyText.kindUserCopies();
      case ALTO -> AssemblyText.kindAlto();
      case TEXTS -> AssemblyText.kindTexts();
      case SCANS -> AssemblyText.kindScans();
    };
  }
}
