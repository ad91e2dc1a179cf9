package org.dmftools.distribution;

import java.io.IOException;

/** A fault that whoever builds can mend, told without a stack trace. */
final class BuildException extends IOException {
  private static final long serialVersionUID = 1L;

  BuildException(String message) {
    super(message);
  }
}
