package org.dmftools.lsp.host;

/** The host lacks something that we reach for. The message is its Java name. */
final class HostMismatchException extends RuntimeException {
  private static final long serialVersionUID = 1;

  HostMismatchException(String missing) {
    super(missing);
  }

  HostMismatchException(String missing, Throwable cause) {
    super(missing, cause);
  }
}
