package org.dmftools.store;

import java.io.IOException;
import java.nio.file.Path;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.RefusalException;
import org.dmftools.disk.SourceFiles;
import org.dmftools.document.DmfDocument;
import org.dmftools.settings.Settings;
import org.dmftools.xml.SourceFile;
import org.dmftools.xml.XmlTree;
import org.jspecify.annotations.Nullable;

/** Reads single documents from the disk, each as what it is where it lies. */
public final class Documents {
  private Documents() {}

  /** A file that should be one of ours. */
  public static DmfDocument read(Path file) throws IOException {
    return Packages.ON_DISK.place(DmfDocument.of(SourceFiles.read(file), file));
  }

  /** A file that should be one of ours, analysed by itself. */
  public static Analysis analyse(Path file, Settings settings) throws IOException {
    return Packages.ON_DISK.analyse(read(file), settings);
  }

  /** An editor's text. Only the saved file tells whether its U+FFFD stand for misread bytes. */
  public static DmfDocument open(XmlTree tree, @Nullable Path file, @Nullable DmfDocument earlier) {
    DmfDocument document = Packages.ON_DISK.place(DmfDocument.of(tree, file, earlier));
    boolean misread =
        file != null
            && document.kind().isJudged()
            && tree.isGarbled()
            && tree.text().indexOf(SourceFile.REPLACEMENT) >= 0
            && isUndecodable(file);
    return misread ? document.misread() : document;
  }

  private static boolean isUndecodable(Path file) {
    try {
      return SourceFiles.read(file).undecodable() >= 0;
    } catch (IOException | RefusalException e) {
      return false;
    }
  }
}
