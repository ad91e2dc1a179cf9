package org.dmftools.standard;

import java.util.List;

/** The kinds of file, as settings and rule data name them. */
public final class FileKinds {
  public static final List<String> NAMES =
      List.of("mets", "amd", "mods", "info", "alto", "txt", "image", "md5", "other");

  private FileKinds() {}
}
