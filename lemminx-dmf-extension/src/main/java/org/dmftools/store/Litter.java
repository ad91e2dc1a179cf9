package org.dmftools.store;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.dmftools.disk.AtomicFile;
import org.dmftools.disk.FolderLock;
import org.dmftools.pack.Listing;

/** What editors, the system and interrupted commands leave behind. */
public final class Litter {
  private static final Pattern LITTER =
      Pattern.compile(
          "(?is)thumbs\\.db|ehthumbs\\.db|desktop\\.ini|\\.ds_store|__macosx|(\\._|\\.#|~\\$).*|#.*#"
              + "|.*(~|\\.(bak|orig|tmp|sw[nop])|"
              + Pattern.quote(AtomicFile.TEMPORARY)
              + ")|"
              + Pattern.quote(FolderLock.FILE_NAME));

  private Litter() {}

  public static boolean isLitter(String name) {
    return LITTER.matcher(name).matches();
  }

  /** The temporary files that an interrupted command left in a package. */
  public static List<Path> leftoversIn(Listing listing) {
    return listing.litter().values().stream()
        .filter(file -> file.toString().endsWith(AtomicFile.TEMPORARY))
        .toList();
  }
}
