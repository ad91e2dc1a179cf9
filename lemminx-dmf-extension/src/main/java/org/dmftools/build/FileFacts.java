package org.dmftools.build;

import java.util.Map;
import org.dmftools.edit.Skeletons;

/** What only a file itself can tell. An empty value is left for a person or for sealing. */
public record FileFacts(String path, String size, String checksum, String created) {
  /** A file that is listed now, before it can be measured. */
  public static FileFacts unmeasured(String path) {
    return new FileFacts(path, "", "", Skeletons.now());
  }

  public FileFacts measured(String bytes, String digest) {
    return new FileFacts(path, bytes, digest, created);
  }

  Map<String, String> attributes() {
    return Map.of("SIZE", size, "CHECKSUM", checksum, "CREATED", created);
  }
}
