package org.dmftools.assembly;

import org.dmftools.catalog.RefusalException;
import org.dmftools.pack.PathInPackage;
import org.dmftools.rule.identifier.IdentifierUrnnbn;

/** A Czech URN:NBN in its lawful form. */
record UrnNbn(String value) {
  static final String TYPE = "urnnbn";

  /** Refuses any other text. */
  static UrnNbn of(String written) {
    IdentifierUrnnbn.judge(written.strip())
        .ifPresent(
            fault -> {
              throw new RefusalException(fault.complaint().message());
            });
    return new UrnNbn(PathInPackage.fold(written.strip()));
  }

  /** The name of its package (DMF 6). */
  String packageName() {
    return value.substring(value.lastIndexOf(':') + 1);
  }
}
