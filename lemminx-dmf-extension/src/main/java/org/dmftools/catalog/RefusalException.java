package org.dmftools.catalog;

/** A request that cannot be carried out, for a reason that the user should read. */
public final class RefusalException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Message reason;

  public RefusalException(Message reason) {
    super(reason.in(Language.EN));
    this.reason = reason;
  }

  public Message reason() {
    return reason;
  }
}
